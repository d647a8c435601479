import { cssNumber } from '../../values/css-text.ts';
import type { Star } from '../../values/shape.ts';
import type { KnownSize } from './gradient.ts';

type Point = readonly [x: number, y: number];

/** The straight pieces that stand for one rounded corner. */
const CURVE_STEPS = 6;

/** A miter longer than this many widths would poke through the opposite edge. */
const MITER_LIMIT = 4;

const between = ([ax, ay]: Point, [bx, by]: Point, t: number): Point => [
  ax + (bx - ax) * t,
  ay + (by - ay) * t,
];

/** The corners of a star, clockwise, as fractions of its box. */
export function starOutline(star: Star, size: KnownSize): Point[] {
  const {
    points = 5,
    innerRadiusRatio = 0.4,
    pointRounding = 0,
    valleyRounding = 0,
    rotation = 0,
    squash = 0,
  } = star;
  const [width, height] = size ?? [1, 1];
  const shorter = Math.min(width, height);
  const reach = (side: number): number => (shorter + (side - shorter) * squash) / side / 2;
  const corners = Array.from({ length: points * 2 }, (_, index): Point => {
    const angle = (index * Math.PI) / points + (rotation * Math.PI) / 180;
    const radius = index % 2 === 0 ? 1 : innerRadiusRatio;
    return [
      0.5 + Math.sin(angle) * radius * reach(width),
      0.5 - Math.cos(angle) * radius * reach(height),
    ];
  });
  // A point and a valley share each edge, so their roundings are scaled down if they add up to over
  // 1.
  const share = Math.max(1, pointRounding + valleyRounding);
  return corners.flatMap((corner, index) => {
    const rounding = (index % 2 === 0 ? pointRounding : valleyRounding) / share;
    if (rounding === 0) return [corner];
    const from = between(corner, corners.at(index - 1)!, rounding * 0.999);
    const to = between(corner, corners[(index + 1) % corners.length]!, rounding * 0.999);
    return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const t = step / CURVE_STEPS;
      return between(between(from, corner, t), between(corner, to, t), t);
    });
  });
}

const rounded = (value: number): string => cssNumber(Math.round(value * 100) / 100);
const pointCss = ([x, y]: Point): string => `${rounded(x * 100)}% ${rounded(y * 100)}%`;

/** An outline as a `clip-path`. */
export function polygonCss(outline: readonly Point[]): string {
  return `polygon(${outline.map(pointCss).join(', ')})`;
}

/** A `clip-path` that leaves out all that is more than `width` inside an outline. */
export function rimCss(outline: readonly Point[], width: string, size: KnownSize): string {
  const [scaleX, scaleY] = size ?? [1, 1];
  const normal = ([ax, ay]: Point, [bx, by]: Point): Point => {
    const [dx, dy] = [(bx - ax) * scaleX, (by - ay) * scaleY];
    const length = Math.hypot(dx, dy) || 1;
    return [-dy / length, dx / length];
  };
  const inner = outline.map((point, index) => {
    const [ax, ay] = normal(outline.at(index - 1)!, point);
    const [bx, by] = normal(point, outline[(index + 1) % outline.length]!);
    const miter = 1 / Math.max(1 + ax * bx + ay * by, 2 / MITER_LIMIT ** 2);
    const moved = (fraction: number, by: number): string =>
      `calc(${rounded(fraction * 100)}% + ${rounded(by * miter)} * ${width})`;
    return `${moved(point[0], ax + bx)} ${moved(point[1], ay + by)}`;
  });
  return `polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, ${[...inner, inner[0]].join(', ')})`;
}
