package java.awt;

import java.awt.geom.Point2D;
import java.io.Serializable;

/** Geometry code uses it as a pair of ints. */
public class Point extends Point2D implements Serializable {
  public int x;
  public int y;

  public Point() {}

  public Point(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public Point(Point other) {
    this(other.x, other.y);
  }

  public double getX() {
    return x;
  }

  public double getY() {
    return y;
  }

  public void setLocation(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public void translate(int dx, int dy) {
    setLocation(x + dx, y + dy);
  }

  public boolean equals(Object other) {
    return other instanceof Point && x == ((Point) other).x & y == ((Point) other).y;
  }
}
