import {
  assertThat,
  closeTo,
  type Description,
  everyItem,
  hasProperties,
  not,
  throws,
  TypeSafeMatcher,
} from 'hamcrest-ts';

class Point {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  distanceTo(other: Point): number {
    return Math.hypot(this.x - other.x, this.y - other.y);
  }
}

class Circle {
  readonly radius: number;

  constructor(radius: number) {
    if (radius < 0) throw new RangeError('The radius must not be negative');
    this.radius = radius;
  }

  pointAt(angle: number): Point {
    return new Point(this.radius * Math.cos(angle), this.radius * Math.sin(angle));
  }
}

class CloseToPoint extends TypeSafeMatcher<Point> {
  private readonly point: Point;
  private readonly tolerance: number;

  constructor(point: Point, tolerance: number) {
    super(Point);
    this.point = point;
    this.tolerance = tolerance;
  }

  matchesSafely(item: Point): boolean {
    return item.distanceTo(this.point) < this.tolerance;
  }

  describeTo(description: Description): void {
    description.appendText('a point close to ').appendValue(this.point);
  }
}

const closeToPoint = (x: number, y: number) => new CloseToPoint(new Point(x, y), 0.0001);
const circle = new Circle(5);

test('every point is a radius from the centre', () => {
  const distances = [0, 1, 2, 3].map((angle) => circle.pointAt(angle).distanceTo(new Point(0, 0)));
  assertThat(distances, everyItem(closeTo(5, 0.0001)));
});

test('a quarter turn is at the top', () => {
  assertThat(circle.pointAt(Math.PI / 2), hasProperties({ x: closeTo(0, 0.0001), y: closeTo(5, 0.0001) }));
});

test('a half turn is on the left', () => {
  assertThat(circle.pointAt(Math.PI), closeToPoint(-5, 0));
  assertThat(circle.pointAt(Math.PI), not(closeToPoint(5, 0)));
});

test('a negative radius is refused', () => {
  assertThat(() => new Circle(-5), throws(RangeError, /negative/));
});
