import java.util.Arrays;

class HaltonOverflow {
  public static void main(String[] arguments) {
    var commons = new org.apache.commons.math3.random.HaltonSequenceGenerator(2);
    commons.skipTo(Integer.MAX_VALUE); // Returns that point, so point 2^31 comes next.
    System.out.println(Arrays.toString(commons.nextVector()));

    var hipparchus = new org.hipparchus.random.HaltonSequenceGenerator(2);
    hipparchus.skipTo(Integer.MAX_VALUE);
    System.out.println(Arrays.toString(hipparchus.nextVector()));
  }
}

// Output:
// [0.0, 0.0]
// [0.0, 0.0]
