// SVG figures that fill their box. They are drawn in sixteenths of a rem, so that their type grows with the page's.
import type { ComponentChild, ComponentProps } from "preact";
import { useRef } from "preact/hooks";
import { type Size, useSize } from "../hooks.ts";
import { rem } from "../media.ts";

export type Shape = ComponentChild;

export function text(x: number, y: number, words: string, className = ""): Shape {
  // The page's font lacks most superscript digits, so exponents are set as small raised ones.
  const [base, exponent] = words.split(/(?<=10)([⁻⁰¹²³⁴-⁹]+)$/);
  return (
    <text x={x} y={y} class={className}>
      {base}
      {exponent && (
        <tspan class="exponent" dy={-5}>
          {exponent.normalize("NFKC")}
        </tspan>
      )}
    </text>
  );
}

export function segment(x1: number, y1: number, x2: number, y2: number, className: string): Shape {
  return <line x1={x1} y1={y1} x2={x2} y2={y2} class={className} />;
}

export function polyline(points: [number, number][], className: string): Shape {
  return <polyline points={points.join(" ")} class={className} />;
}

export function dot([cx, cy]: [number, number], r: number, className: string): Shape {
  return <circle cx={cx} cy={cy} r={r} class={className} />;
}

/** A user's label, cut to fit a figure. */
export function shortened(label: string, most: number): string {
  const characters = [...label];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : label;
}

/** A size in pixels, in the units of a figure. */
export function inFigureUnits({ width, height }: Size): Size {
  return { width: (width * 16) / rem.value, height: (height * 16) / rem.value };
}

interface FigureProps extends ComponentProps<"div"> {
  /** For screen readers. A figure without one is empty. */
  description?: string;
  draw?(size: Size): Shape;
  /** HTML to lay over the drawing. */
  overlay?(size: Size): ComponentChild;
}

export function Figure({ description, draw, overlay, ...props }: FigureProps) {
  const box = useRef<HTMLDivElement>(null);
  const size = inFigureUnits(useSize(box).value);
  const visible = size.width > 0 && size.height > 0;
  return (
    <div class="figure" data-chart="This view" data-title={description} ref={box} {...props}>
      <svg role="img" aria-label={description} aria-hidden={!description} viewBox={`0 0 ${size.width} ${size.height}`}>
        {visible && draw?.(size)}
      </svg>
      {visible && overlay?.(size)}
    </div>
  );
}
