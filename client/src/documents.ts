import * as vscode from 'vscode';

/** Layouts by their place alone, since another extension may give XML a language of its own. */
export const LAYOUT_PATTERN =
  '**/{res,res-*,Resources}/**/{layout,layout-*,Layout,Layout-*}/*.{xml,axml}';

/** A layout in a resource folder with another name, or in none, is known by its content. */
function looksLikeLayout(document: vscode.TextDocument): boolean {
  const head = document.getText(new vscode.Range(0, 0, 60, 0));
  return (
    /\/layout(?:-[^/]+)?\/[^/]+\.a?xml$/i.test(document.uri.path) &&
    head.includes('schemas.android.com/apk/res')
  );
}

export function matchesLayoutPattern(document: vscode.TextDocument): boolean {
  return vscode.languages.match({ scheme: 'file', pattern: LAYOUT_PATTERN }, document) > 0;
}

export function isLayout(document: vscode.TextDocument): boolean {
  return (
    matchesLayoutPattern(document) || (document.uri.scheme === 'file' && looksLikeLayout(document))
  );
}

/** Values, drawables, menus, manifests: XML whose unsaved text can change a layout. */
export function affectsLayouts({ uri }: vscode.TextDocument): boolean {
  return (
    uri.scheme === 'file' &&
    /\/(?:(?:values|drawable|mipmap|color|font|menu|xml|navigation|layout)(?:-[^/]+)?\/[^/]+|AndroidManifest)\.a?xml$/i.test(
      uri.path,
    )
  );
}

export function isSourceCode({ uri }: vscode.TextDocument): boolean {
  return uri.scheme === 'file' && /\.(?:java|kt|cs)$/.test(uri.path);
}
