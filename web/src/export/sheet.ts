// Draws the viewer's vector figures on a canvas, for the PNG and for recordings.
import type { Sheet, Text } from "../protocol.ts";

export function fontOf(size: number, weight = 450): string {
  return `${weight} ${size}px ${getComputedStyle(document.documentElement).fontFamily}`;
}

export function write(pen: CanvasRenderingContext2D, text: Text, ground: string): void {
  const { words, x, y, size, anchor, colour, bold, halo } = text;
  const textAlign = anchor === "middle" ? "center" : anchor;
  Object.assign(pen, { font: fontOf(size, bold ? 650 : 450), textAlign, textBaseline: "middle", fillStyle: colour });
  Object.assign(pen, { strokeStyle: ground, lineWidth: 0.2 * size, lineJoin: "round" });
  if (halo) pen.strokeText(words, x, y);
  pen.fillText(words, x, y);
}

/**
 * The words are drawn apart from the shapes, because an SVG image cannot use the page's font. `prepare` runs once the
 * shapes have loaded, so that a canvas on show is never seen half drawn.
 */
export async function drawSheet(
  pen: CanvasRenderingContext2D,
  { svg, texts }: Sheet,
  ground: string,
  prepare = () => {},
): Promise<void> {
  const image = new Image();
  // A tab in the background loads an image, but may put off image.decode().
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error("The browser could not draw the picture."));
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  });
  prepare();
  pen.drawImage(image, 0, 0);
  for (const text of texts) write(pen, text, ground);
}
