/** "worker" is the solver without the rarely used readers, and "complete" the solver with them all. "encoders" writes MP4 and GIF. */
export type AssetName = "style" | "script" | "worker" | "complete" | "viewer" | "encoders";

/** What boot/boot.ts gives the rest of the page, as a global. */
export interface Assets {
  /** Where each asset lies, relative to the page, and its size in bytes with and without compression. */
  manifest: Record<AssetName, { path: string; packed: number; size: number }>;
  /** Whether the page itself holds an asset, as the single file does. */
  isInlined(name: AssetName): boolean;
  load(name: AssetName, onProgress?: (fraction: number) => void): Promise<Uint8Array<ArrayBuffer>>;
}

declare global {
  const assets: Assets;
}
