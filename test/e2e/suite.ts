// Runs inside VS Code's extension host, in a copy of the sample app.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';

const inApp = (file: string) =>
  vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, 'app/src/main', file);
const MAIN = 'res/layout/activity_main.xml';

async function eventually<T>(read: () => T | Thenable<T>): Promise<NonNullable<T>> {
  for (;;) {
    const value = await read();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

async function replace(file: string, from: string, to: string) {
  const editor = await vscode.window.showTextDocument(inApp(file), {
    viewColumn: vscode.ViewColumn.One,
    preview: false,
  });
  const offset = editor.document.getText().indexOf(from);
  await editor.edit((edit) =>
    edit.replace(
      new vscode.Range(
        editor.document.positionAt(offset),
        editor.document.positionAt(offset + from.length),
      ),
      to,
    ),
  );
}

async function hoverOn(file: string, text: string) {
  const document = await vscode.workspace.openTextDocument(inApp(file));
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    document.positionAt(document.getText().indexOf(text) + 2),
  );
  return hovers
    .flatMap(({ contents }) => contents.map((content) => (content as vscode.MarkdownString).value))
    .join('\n');
}

const problem = (file: string, rule: string) =>
  vscode.languages
    .getDiagnostics(inApp(file))
    .find(({ code }) => typeof code === 'object' && code.value === rule);
const previews = () =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputWebview)
    .map(({ label }) => label);

const TESTS: Record<string, () => Promise<void>> = {
  async 'a mistake gets a diagnostic as it is typed, and its quick fix removes it'() {
    await replace(MAIN, 'android:id="@+id/time"', 'android:id="@+id/time" android:layout_row="7"');
    const { range, severity } = await eventually(() => problem(MAIN, 'GridLayout'));
    assert.equal(severity, vscode.DiagnosticSeverity.Error);
    const [fix] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      inApp(MAIN),
      range,
      'quickfix',
    );
    await vscode.workspace.applyEdit(fix.edit!);
    await eventually(() => !problem(MAIN, 'GridLayout'));
  },
  async "a hover gives a tag's box"() {
    assert.match(await hoverOn(MAIN, '<Button'), /dp × 48dp[^]*weight 2 of 3/);
  },
  async 'an unsaved change to a values file reaches the layout'() {
    await replace('res/values/dimens.xml', '16dp', '40dp');
    await eventually(async () => (await hoverOn(MAIN, '@dimen/gutter')).includes('40dp'));
  },
  async 'other XML is left alone'() {
    await replace('AndroidManifest.xml', '<activity', '<activity & ');
    assert.equal(await hoverOn('AndroidManifest.xml', '<application'), '');
    await hoverOn(MAIN, '<Button');
    assert.deepEqual(vscode.languages.getDiagnostics(inApp('AndroidManifest.xml')), []);
  },
  async "a .NET project's .axml is checked"() {
    const file = 'Resources/layout/Main.axml';
    await vscode.workspace.fs.writeFile(
      inApp(file),
      Buffer.from('<View xmlns:android="http://schemas.android.com/apk/res/android"'),
    );
    await vscode.window.showTextDocument(inApp(file));
    await eventually(() => problem(file, 'XmlSyntax'));
  },
  async 'a setting turns a rule off'() {
    await vscode.workspace.getConfiguration('plumbline').update('rules', { XmlSyntax: 'off' });
    await eventually(() => !problem('Resources/layout/Main.axml', 'XmlSyntax'));
  },
  async 'one preview opens, and follows the active layout'() {
    await vscode.window.showTextDocument(inApp(MAIN));
    await vscode.commands.executeCommand('plumbline.openPreview');
    await eventually(() => previews().join() === 'Preview activity_main.xml');
    await vscode.window.showTextDocument(inApp('res/layout/plan_walk.xml'), {
      viewColumn: vscode.ViewColumn.One,
    });
    await eventually(() => previews().join() === 'Preview plan_walk.xml');
  },
};

export async function run(): Promise<void> {
  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({ timeout: 60_000, color: false });
  for (const [title, body] of Object.entries(TESTS))
    mocha.suite.addTest(new Mocha.Test(title, body));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed`);
}
