/** The files that ship with the product: `data/…` and `fonts/…`. */
export interface Assets {
  read(name: string): Uint8Array | undefined;
}

export function readJsonAsset(assets: Assets, name: string): unknown {
  const bytes = assets.read(name);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}
