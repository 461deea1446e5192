package java.awt.geom;

/** Only {@link java.awt.Point} extends it. */
public abstract class Point2D implements Cloneable {
  protected Point2D() {}
}
