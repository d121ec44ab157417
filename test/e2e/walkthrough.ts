// Drives the packaged extension with keys and clicks, and leaves screenshots.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SAMPLE_APP } from '../support/cli.js';
import { eventually } from '../support/lsp.js';
import { launch } from './rig/launch.js';

const LAYOUT = 'app/src/main/res/layout/activity_main.xml';
const SAVED = fs.readFileSync(path.join(SAMPLE_APP, LAYOUT), 'utf8');
const lineOf = (text: string) => SAVED.slice(0, SAVED.indexOf(text)).split('\n').length;
const SETTINGS = {
  'editor.minimap.enabled': false,
  'editor.autoClosingQuotes': 'never',
  'editor.acceptSuggestionOnCommitCharacter': false,
  'workbench.colorTheme': 'Default Dark Modern',
};

export async function useAsAPerson(vsix: string, screenshots: string) {
  const { page, open, close, folder, serverPid } = await launch({
    workspace: SAMPLE_APP,
    vsix,
    settings: SETTINGS,
  });
  page.setDefaultTimeout(60_000);
  const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  const picture = preview.locator('.picture').first();
  const shoot = (name: string) =>
    page.screenshot({
      path: path.join(screenshots, `${name}.png`),
      style: '.workbench-hover-container { display: none }',
    });
  const step = async (title: string, body: () => Promise<unknown>) => {
    await body();
    console.log(`  ✔ ${title}`);
  };
  const quickOpen = async (text: string, entry = text.replace(/^>/, '')) => {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(text);
    await page.locator('.quick-input-list .monaco-list-row', { hasText: entry }).first().click();
  };
  const goTo = async (line: number, column: number) => {
    await page.locator('.editor-instance .view-line').nth(3).click();
    await quickOpen(`:${line}:${column}`, `Go to line ${line}`);
  };
  const selectedLine = (line: number) =>
    preview.locator(`[aria-selected="true"][data-line="${line}"]`).waitFor();
  const gridEnd = lineOf('</GridLayout>');

  try {
    await step('the button in the title opens the preview', async () => {
      await open();
      await page.getByRole('treeitem', { name: 'settings.gradle.kts' }).waitFor();
      await quickOpen('activity_main.xml');
      await quickOpen('>View: Toggle Primary Side Bar Visibility');
      await page.getByRole('button', { name: /Open Preview to the Side/ }).click();
      await picture.getByText('This week').waitFor();
    });
    await step('the cursor selects a box, and a click on a box moves the cursor', async () => {
      await goTo(lineOf('@+id/climb'), 14);
      await selectedLine(lineOf('@+id/climb') - 1);
      await preview.locator(`[data-line="${lineOf('@+id/plan') - 1}"]`).click();
      await page
        .locator('.editor-instance .active-line-number', {
          hasText: String(lineOf('@+id/plan') - 1),
        })
        .waitFor();
    });
    await step('a hover explains a size', async () => {
      await goTo(lineOf('@+id/start') - 1, 12);
      await quickOpen('>Show or Focus Hover');
      await page.locator('.monaco-hover').getByText('weight 2 of 3').waitFor();
      await preview.getByText('weight 2 of 3').first().waitFor();
      await shoot('dark');
      await page.keyboard.press('Escape');
    });
    await step('a grid child typed past rowCount gets a box, a squiggle and a hover', async () => {
      await goTo(gridEnd - 1, 200);
      await page.keyboard.type('\n<Button android:text="Late" android:layout_row="3"/>', {
        delay: 15,
      });
      await picture.getByText('Late').waitFor();
      await selectedLine(gridEnd);
      await page.locator('.editor-instance .squiggly-error').waitFor();
      for (let left = 0; left < 4; left++) await page.keyboard.press('ArrowLeft');
      await quickOpen('>Show or Focus Hover');
      await page
        .locator('.monaco-hover')
        .getByText(/rowCount 3/)
        .first()
        .waitFor();
      await shoot('mistake');
      await page.keyboard.press('Escape');
    });
    await step('completion offers an attribute and then its values', async () => {
      await goTo(gridEnd, 200);
      for (let left = 0; left < 2; left++) await page.keyboard.press('ArrowLeft');
      await page.keyboard.type(' layout_grav', { delay: 40 });
      await page
        .locator('.suggest-widget .monaco-list-row.focused', { hasText: 'android:layout_gravity' })
        .waitFor();
      await page.keyboard.press('Enter');
      await page
        .locator('.suggest-widget .monaco-list-row', { hasText: 'center_horizontal' })
        .waitFor();
      await shoot('completion');
      await page.keyboard.press('Enter');
    });
    await step('the preview comes back by itself when the server dies', async () => {
      const servers = () =>
        execFileSync('ps', ['-e', '-o', 'pid=,pgid=,args='], { encoding: 'utf8' })
          .split('\n')
          .map((line) => line.trim().split(/\s+/))
          .filter(([, group, ...args]) => Number(group) === serverPid && args.includes('lsp'))
          .map(([pid]) => Number(pid));
      const [first] = servers();
      process.kill(first, 'SIGKILL');
      await goTo(gridEnd, 200);
      await page.keyboard.type('<Button android:text="Again"/>', { delay: 15 });
      await picture.getByText('Again').waitFor();
      assert.notEqual(await eventually(() => servers()[0]), first);
      assert.equal(fs.readFileSync(path.join(folder, LAYOUT), 'utf8'), SAVED);
      await quickOpen('>File: Revert File');
    });
    await step('a locked preview keeps its file and its choices through a reload', async () => {
      await preview.getByRole('combobox', { name: 'Locale' }).selectOption('de');
      await preview.getByRole('button', { name: 'Lock to this file' }).click();
      await page.getByRole('tab', { name: /\[Preview\] activity_main/ }).waitFor();
      await goTo(1, 1);
      await quickOpen('plan_walk.xml');
      await page.getByRole('tab', { name: /plan_walk/ }).waitFor();
      await Promise.all([page.waitForEvent('load'), quickOpen('>Developer: Reload Window')]);
      await picture.getByText('Diese Woche').waitFor();
    });
    await step('a click on an included view opens its file', async () => {
      await preview.getByRole('treeitem').filter({ hasText: '#title' }).first().click();
      await page.getByRole('tab', { name: /item_trail/ }).waitFor();
      await goTo(lineOf('<LinearLayout'), 1);
      await quickOpen('>Preferences: Toggle between Light/Dark Themes');
      await preview.locator('body.vscode-light').waitFor();
      await shoot('light');
    });
  } catch (error) {
    await shoot('failure');
    throw error;
  } finally {
    await close();
  }
}
