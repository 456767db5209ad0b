import { canvasContext, token } from "../dom.ts";
import { rem } from "../media.ts";
import { picture } from "../state.ts";
import { drawSheet, fontOf, write } from "./sheet.ts";

/** The picture at twice its size or more, with its labels, its legend and a caption. */
export async function exportPng(caption: string): Promise<Blob> {
  const { clientWidth = 0, clientHeight = 0 } = picture.annotations?.root ?? {};
  const ratio = Math.min(Math.max(2, 1600 / clientWidth), 4096 / Math.max(clientWidth, clientHeight));
  const [width, height] = [Math.round(clientWidth * ratio), Math.round(clientHeight * ratio)];
  const [pixels, sheet] = await picture.ask("capture", { ...picture.subject(caption), width, height, ratio });

  const [size, ground] = [rem.value, token("--stage")];
  const lines = wrap(Object.assign(canvasContext(), { font: fontOf(size) }), caption, clientWidth - 2 * size);
  const footer = lines.length > 0 ? (1.4 * lines.length + 0.8) * size : 0;
  const pen = canvasContext(width, height + Math.ceil(footer * ratio));
  pen.fillStyle = ground;
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  pen.putImageData(new ImageData(new Uint8ClampedArray(pixels), width), 0, 0);
  pen.scale(ratio, ratio);
  await drawSheet(pen, sheet, ground);
  const style = { x: size, size, anchor: "start", colour: token("--text"), bold: false, halo: false } as const;
  for (const [i, words] of lines.entries())
    write(pen, { ...style, words, y: clientHeight + (1.4 * i + 0.8) * size }, ground);

  const blob = await new Promise<Blob | null>((resolve) => pen.canvas.toBlob(resolve, "image/png"));
  if (!blob) throw new Error("The browser could not write the picture.");
  return blob;
}

function wrap(ruler: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines: string[] = [];
  // A word too long for any line, such as a file's name, breaks anywhere.
  for (const word of text.match(/\S{1,24}\s*/gu) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && ruler.measureText(last + word).width <= width) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines;
}
