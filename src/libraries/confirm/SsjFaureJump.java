import umontreal.ssj.hups.FaureSequence;

class SsjFaureJump {
  public static void main(String[] arguments) {
    var faure = new FaureSequence(3, 4, 4, 4, 1);
    var stepped = faure.iterator();
    var jumped = faure.iterator();
    for (int i = 0; i < 5; i++) stepped.resetToNextPoint();
    jumped.setCurPointIndex(5);
    for (int i = 5; i < 8; i++, stepped.resetToNextPoint(), jumped.resetToNextPoint()) {
      System.out.println(
          i
              + ": "
              + Math.round(81 * stepped.nextCoordinate())
              + "/81 by steps, "
              + Math.round(81 * jumped.nextCoordinate())
              + "/81 after the jump");
    }
  }
}

// Output:
// 5: 36/81 by steps, 36/81 after the jump
// 6: 45/81 by steps, 63/81 after the jump
// 7: 72/81 by steps, 72/81 after the jump
