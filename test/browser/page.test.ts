import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium, servePreview } from '../support/browser.js';
import { SAMPLE_APP, writeProject } from '../support/cli.js';
import { FILL, sized, withNamespaces, WRAP } from '../support/project.js';

const root = writeProject({});
const res = path.join(root, 'app/src/main/res');
let browser: Browser;
let server: Awaited<ReturnType<typeof servePreview>>;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  fs.cpSync(SAMPLE_APP, root, { recursive: true });
  writeProject(
    {
      'layout/scratch.xml': withNamespaces(`<View ${FILL}/>`),
      'drawable-nodpi/dot.png': PNG.sync.write(new PNG({ width: 9, height: 9 })),
    },
    res,
  );
  [browser, server] = await Promise.all([launchChromium(), servePreview(root)]);
});
afterAll(async () => {
  await browser.close();
  server.stop();
  fs.rmSync(root, { recursive: true });
});
beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  page
    .on('pageerror', (error) => complaints.push(error.message))
    .on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(server.address);
  await picture().getByText('This week').waitFor();
});
afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const picture = () => page.locator('.picture').first();
const choose = (label: string, value: string) =>
  page.getByRole('combobox', { name: label, exact: true }).selectOption(value);
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const row = (text: string) => page.getByRole('treeitem').filter({ hasText: text }).first();
const caption = () => page.locator('figcaption').first().innerText();
const inspector = () => page.getByRole('region', { name: 'Inspector' }).innerText();
const ground = () => picture().locator('> svg > rect').first().getAttribute('fill');
const screenWidth = async () => (await page.locator('.screen').first().boundingBox())!.width;
const boxOf = async (text: string) => (await picture().getByText(text).first().boundingBox())!;

async function pointAt(text: string) {
  const { x, y, width, height } = await boxOf(text);
  await page.mouse.move(x + width / 2, y + height / 2);
}

async function showScratch(xml: string) {
  fs.writeFileSync(path.join(res, 'layout/scratch.xml'), withNamespaces(xml));
  await page.getByRole('combobox', { name: 'Layout' }).selectOption({ label: 'scratch.xml' });
}

test('a click selects a view in the picture and the tree, and the inspector says why', async () => {
  await pointAt('Start a walk');
  await page.mouse.down();
  await page.mouse.up();
  await expect
    .poll(inspector)
    .toMatch(
      /Button #start[^]*weight 2 of 3[^]*offered: exactly[^]*@string\/start_walk in values\/strings.xml/,
    );
  const line = fs
    .readFileSync(path.join(res, 'layout/activity_main.xml'), 'utf8')
    .split('\n')
    .findIndex((text) => text.includes('@+id/start'));
  expect(await page.locator('[aria-selected="true"]').getAttribute('data-line')).toBe(String(line));
  expect(await page.locator('[aria-current]').innerText()).toContain('#start');
});

test('a second view under the pointer shows the distance between the two', async () => {
  await row('#start').click();
  await pointAt('Plan');
  await expect.poll(() => page.locator('.label.distance').allTextContents()).toEqual(['12.2dp']);
});

test('the keyboard walks the tree', async () => {
  await page.getByRole('tree').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect.poll(inspector).toContain('TextView #distance');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(inspector).toContain('GridLayout #summary');
  await page.keyboard.press('Escape');
  await expect.poll(inspector).toContain('Select a view');
});

test("a container's logic and the heat of measure calls can be switched", async () => {
  await row('#climb').click();
  await expect.poll(() => page.locator('.logic-area.flexible').count()).toBeGreaterThan(0);
  await press("Container's logic");
  expect(await page.locator('.logic-area').count()).toBe(0);
  await press('Measure calls as heat');
  expect(
    Number(
      await page
        .locator('[aria-selected] > .box')
        .evaluate((box) => getComputedStyle(box).fillOpacity),
    ),
  ).toBeGreaterThan(0);
  expect(await row('#climb').innerText()).toMatch(/\d+×/);
});

test('device, rotation, custom size and the corner change the screen', async () => {
  await choose('Device', 'tablet');
  await expect.poll(caption).toContain('1280 × 800');
  await press('Rotate');
  await expect.poll(caption).toContain('800 × 1280');
  await choose('Device', 'custom');
  await page.getByLabel('Width in dp').fill('500');
  await page.keyboard.press('Enter');
  await expect.poll(caption).toContain('500 × 1280');
  const zoom = (await screenWidth()) / 500;
  const corner = (await page.getByRole('button', { name: 'Resize the screen' }).boundingBox())!;
  await page.mouse.move(corner.x + 12, corner.y + 12);
  await page.mouse.down();
  await page.mouse.move(corner.x + 12 + 100 * zoom, corner.y + 12, { steps: 4 });
  await page.mouse.up();
  await expect.poll(caption).toMatch(/^(?:599|600|601) × 1280/);
});

test('night, theme, locale, direction and font scale reach the picture', async () => {
  await press('Night');
  await expect.poll(ground).toBe('#101511');
  await choose('Locale', 'en-XA');
  await picture()
    .getByText(/^\[Ţĥîš ŵééķ one/)
    .waitFor();
  await choose('Locale', 'de');
  const before = await boxOf('Diese Woche');
  await press('Right to left');
  await expect.poll(async () => (await boxOf('Diese Woche')).x).toBeGreaterThan(before.x + 50);
  await choose('Font scale', '2');
  await expect
    .poll(async () => (await boxOf('Diese Woche')).width)
    .toBeGreaterThan(1.5 * before.width);
  await choose('Theme', 'Theme.MaterialComponents.DayNight');
  await expect.poll(ground).toBe('#121212');
});

test('system bars and design-time attributes can be switched', async () => {
  await press('System bars and action bar');
  await picture().getByText('12:00').waitFor();
  await press('Design-time attributes and sample data');
  await picture().getByText('Lisbon').first().waitFor({ state: 'detached' });
});

test('blueprint, both, and screens side by side with their own problems', async () => {
  await choose('Mode', 'both');
  expect([
    await page.locator('figure').count(),
    await page.locator('figure.blueprint').count(),
  ]).toEqual([2, 1]);
  await choose('Mode', 'design');
  await showScratch(
    `<FrameLayout ${FILL}><Button ${sized('400dp', '48dp')} android:text="@string/save"/></FrameLayout>`,
  );
  await choose('Side by side', 'devices');
  const badges = () =>
    page
      .locator('figure')
      .evaluateAll((figures) => figures.map((figure) => figure.querySelectorAll('.badge').length));
  await expect.poll(badges).toEqual([1, 0, 0]);
  await choose('Side by side', 'fontScales');
  await expect.poll(() => page.locator('figcaption').last().innerText()).toContain('font 200%');
});

test('zoom, pan and fit', async () => {
  const fitted = await screenWidth();
  for (let step = 0; step < 4; step++) await press('Zoom in');
  expect(await screenWidth()).toBeCloseTo(fitted * 1.25 ** 4, 0);
  const scrolled = () => page.locator('.stage').evaluate((stage) => stage.scrollTop);
  const before = await scrolled();
  await page.mouse.move(400, 400);
  await page.mouse.down();
  await page.mouse.move(400, 300, { steps: 3 });
  await page.mouse.up();
  expect(await scrolled()).toBeCloseTo(before + 100, -1);
  await press('Zoom out');
  expect(await screenWidth()).toBeCloseTo(fitted * 1.25 ** 3, 0);
  await press('Fit');
  expect(await screenWidth()).toBeCloseTo(fitted, 0);
});

test('the wheel scrolls inside a scroll view', async () => {
  const before = await boxOf('Osaka');
  await pointAt('Osaka');
  await page.mouse.wheel(0, 40);
  await expect.poll(async () => Math.round(before.y - (await boxOf('Osaka')).y)).toBe(40);
});

test('the choices survive a reload', async () => {
  await press('Night');
  await press('Tree and inspector');
  await page.getByRole('combobox', { name: 'Layout' }).selectOption({ label: 'plan_walk.xml' });
  await page.reload();
  await picture().getByText('Round trip').waitFor();
  expect([await ground(), await page.getByRole('tree').isVisible()]).toEqual(['#101511', false]);
});

test("the command's file and flags come first, and the controls can undo them", async () => {
  const other = await servePreview(path.join(res, 'layout/plan_walk.xml'), '--night');
  try {
    await page.goto(other.address);
    await picture().getByText('Round trip').waitFor();
    expect(await ground()).toBe('#101511');
    await press('Night');
    await expect.poll(ground).toBe('#f7fbf4');
    await page.goto('about:blank');
  } finally {
    other.stop();
  }
});

test('exports a PNG of the whole screen and an SVG', async () => {
  const exported = async (format: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), choose('Export', format)]);
    return fs.readFileSync(await download.path());
  };
  expect(PNG.sync.read(await exported('png'))).toMatchObject({ width: 1080, height: 2400 });
  expect(String(await exported('svg'))).toContain('This week');
});

test("follows a save, shows images, and keeps the user's text as text", async () => {
  const markup = '&lt;img src=x onerror=alert(1)>';
  await showScratch(`<ImageView ${WRAP} android:src="@drawable/dot"/>`);
  await expect.poll(() => picture().locator('image').getAttribute('href')).toMatch(/^blob:/);
  fs.writeFileSync(
    path.join(res, 'layout/scratch.xml'),
    withNamespaces(
      `<TextView ${WRAP} android:id="@+id/${markup.replace('>', '&gt;')}" android:text="${markup.replace('>', '&gt;')}" android:padding="wide"/>`,
    ),
  );
  await picture().getByText('<img src=x').waitFor();
  await row('<img src=x').click();
  await expect.poll(inspector).toContain('InvalidValue');
  expect([await page.locator('img').count(), await page.getByRole('status').isVisible()]).toEqual([
    0,
    true,
  ]);
});

test('fits a column 400 pixels wide', async () => {
  await page.setViewportSize({ width: 400, height: 800 });
  const beyond = () =>
    page
      .locator('.toolbar :is(button, select), .screen, aside')
      .evaluateAll(
        (all) => all.filter((element) => element.getBoundingClientRect().right > 400).length,
      );
  await expect.poll(beyond).toBe(0);
});
