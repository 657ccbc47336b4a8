package org.example.blind;

/** The entries of the trial, as the service file names them. */
public final class Trial {
  private Trial() {}

  public static final class B01 extends Entry {
    public B01() {
      super("b01", Renderers.sharedRotation());
    }
  }

  public static final class B02 extends Entry {
    public B02() {
      super("b02", Libraries.droppedFirstPoint());
    }
  }

  public static final class B03 extends Entry {
    public B03() {
      super("b03", Renderers.shuffledLattice());
    }
  }

  public static final class B04 extends Entry {
    public B04() {
      super("b04", Renderers.floatR2());
    }
  }

  public static final class B05 extends Entry {
    public B05() {
      super("b05", Libraries.roundedToFloat());
    }
  }

  public static final class B06 extends Entry {
    public B06() {
      super("b06", Libraries.clippedNormal());
    }
  }

  public static final class B07 extends Entry {
    public B07() {
      super("b07", Renderers.reusedPair());
    }
  }

  public static final class B08 extends Entry {
    public B08() {
      super("b08", Libraries.richtmyer());
    }
  }

  public static final class B09 extends Entry {
    public B09() {
      super("b09", Libraries.inverseNormal());
    }
  }

  public static final class B10 extends Entry {
    public B10() {
      super("b10", Libraries.sobol());
    }
  }

  public static final class B11 extends Entry {
    public B11() {
      super("b11", Renderers.burley());
    }
  }

  public static final class B12 extends Entry {
    public B12() {
      super("b12", Libraries.flooredDigits());
    }
  }

  public static final class B13 extends Entry {
    public B13() {
      super("b13", Libraries.niederreiter());
    }
  }

  public static final class B14 extends Entry {
    public B14() {
      super("b14", Renderers.zSobol());
    }
  }

  public static final class B15 extends Entry {
    public B15() {
      super("b15", Renderers.halton());
    }
  }

  public static final class B16 extends Entry {
    public B16() {
      super("b16", Renderers.unshuffledPairs());
    }
  }

  public static final class B17 extends Entry {
    public B17() {
      super("b17", Renderers.orthogonal());
    }
  }

  public static final class B18 extends Entry {
    public B18() {
      super("b18", Renderers.compositeOrthogonal());
    }
  }

  public static final class B19 extends Entry {
    public B19() {
      super("b19", Renderers.lowDiscrepancy());
    }
  }

  public static final class B20 extends Entry {
    public B20() {
      super("b20", Libraries.smallFaureBase());
    }
  }

  public static final class B21 extends Entry {
    public B21() {
      super("b21", Renderers.unjittered());
    }
  }

  public static final class B22 extends Entry {
    public B22() {
      super("b22", Renderers.r2());
    }
  }

  public static final class B23 extends Entry {
    public B23() {
      super("b23", Libraries.drawnStrata());
    }
  }

  public static final class B24 extends Entry {
    public B24() {
      super("b24", Renderers.multiplicativeScramble());
    }
  }

  public static final class B25 extends Entry {
    public B25() {
      super("b25", Libraries.frozenScramble());
    }
  }

  public static final class B26 extends Entry {
    public B26() {
      super("b26", Libraries.overrunDirections());
    }
  }

  public static final class B27 extends Entry {
    public B27() {
      super("b27", Renderers.narrowIndex());
    }
  }

  public static final class B28 extends Entry {
    public B28() {
      super("b28", Libraries.reduciblePolynomial());
    }
  }

  public static final class B29 extends Entry {
    public B29() {
      super("b29", Libraries.interlaced());
    }
  }

  public static final class B30 extends Entry {
    public B30() {
      super("b30", Renderers.multiJitter());
    }
  }

  public static final class B31 extends Entry {
    public B31() {
      super("b31", Renderers.raggedMultiJitter());
    }
  }

  public static final class B32 extends Entry {
    public B32() {
      super("b32", Libraries.fibonacci());
    }
  }

  public static final class B33 extends Entry {
    public B33() {
      super("b33", Renderers.addedKeys());
    }
  }

  public static final class B34 extends Entry {
    public B34() {
      super("b34", Libraries.unwrittenFirstRow());
    }
  }

  public static final class B35 extends Entry {
    public B35() {
      super("b35", Renderers.wrappedTable());
    }
  }

  public static final class B36 extends Entry {
    public B36() {
      super("b36", Libraries.faure());
    }
  }

  public static final class B37 extends Entry {
    public B37() {
      super("b37", Renderers.unrewoundJitter());
    }
  }

  public static final class B38 extends Entry {
    public B38() {
      super("b38", Libraries.boxMuller());
    }
  }

  public static final class B39 extends Entry {
    public B39() {
      super("b39", Renderers.stratified());
    }
  }

  public static final class B40 extends Entry {
    public B40() {
      super("b40", Renderers.haltonWithoutTail());
    }
  }

  public static final class B41 extends Entry {
    public B41() {
      super("b41", Libraries.leapedHalton());
    }
  }

  public static final class B42 extends Entry {
    public B42() {
      super("b42", Libraries.latin());
    }
  }

  public static final class B43 extends Entry {
    public B43() {
      super("b43", Libraries.tentLattice());
    }
  }

  public static final class B44 extends Entry {
    public B44() {
      super("b44", Libraries.centredHalton());
    }
  }
}
