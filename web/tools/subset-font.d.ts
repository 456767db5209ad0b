// The package has no types of its own.
declare module "subset-font" {
  interface Options {
    targetFormat: "woff2" | "sfnt";
    noHinting?: boolean;
    keepFeatures?: readonly string[];
  }
  export default function subsetFont(font: Buffer, text: string, options: Options): Promise<Buffer>;
}
