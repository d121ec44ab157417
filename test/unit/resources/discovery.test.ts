import { describe, expect, test } from 'vitest';
import { pathOfUri, uriOfPath } from '../../../server/src/host/uris.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { LayoutService } from '../../../server/src/service.js';
import {
  ASSETS,
  type Files,
  memoryFileSystem,
  sized,
  values,
  withNamespaces,
} from '../../support/project.js';

const LAYOUT = withNamespaces(`<View ${sized('@dimen/gap')}/>`);
const gap = (pixels: number) => values(`<dimen name="gap">${pixels}px</dimen>`);
const manifest = (application: string, rest = '') =>
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android">${rest}<application ${application}</application></manifest>`;
const themed = (theme: string, activities = '<activity android:name=".Main"/>') =>
  manifest(`android:theme="@style/${theme}">${activities}`);

/** What is found from the path of the first file. */
function discover(files: Files, settings = {}) {
  const service = new LayoutService(memoryFileSystem(files), ASSETS);
  const { project, themeChoice, layout } = service.analyze(Object.keys(files)[0], {
    device: STANDARD_DEVICES.phone,
    ...settings,
  })!;
  return {
    folders: project.folders.map(({ path }) => path),
    minSdk: project.minSdk,
    theme: themeChoice.style.name,
    origin: themeChoice.origin,
    width: layout.views[0].width,
  };
}

describe('Gradle', () => {
  test('Groovy: modules, variables, extra folders and comments', () => {
    expect(
      discover({
        '/p/app/src/main/res/layout/a.xml': LAYOUT,
        '/p/settings.gradle':
          "include ':app', ':kit'\nproject(':kit').projectDir = new File(rootDir, 'libs/kit')",
        '/p/build.gradle': 'ext { minSdkVersion = 19 }',
        '/p/app/build.gradle': `android { defaultConfig { // minSdkVersion 9\n minSdkVersion rootProject.ext.minSdkVersion }\n sourceSets { main { res.srcDirs += ['src/main/res-extra'] } } }\ndependencies { implementation project(path: ':kit') }`,
        '/p/app/src/main/AndroidManifest.xml': themed('Shop'),
        '/p/app/src/main/res-extra/values/v.xml': values(''),
        '/p/libs/kit/build.gradle': "apply plugin: 'com.android.library'",
        '/p/libs/kit/src/main/res/values/v.xml': gap(11),
      }),
    ).toEqual({
      folders: ['/p/libs/kit/src/main/res', '/p/app/src/main/res', '/p/app/src/main/res-extra'],
      minSdk: 19,
      theme: 'Shop',
      origin: 'application',
      width: 11,
    });
  });

  const kotlin = {
    '/p/settings.gradle.kts': 'include(":app", ":core:ui-kit")',
    '/p/gradle/libs.versions.toml': '[versions]\nmin-sdk = "24"',
    '/p/app/build.gradle.kts':
      'plugins { alias(libs.plugins.android.application) }\nandroid { defaultConfig { minSdk = libs.versions.min.sdk.get().toInt() } }\ndependencies { implementation(projects.core.uiKit) }',
    '/p/app/src/main/AndroidManifest.xml': themed(
      'Shop',
      '<activity android:name="a.b.Checkout" android:theme="@style/Till"/>',
    ),
    '/p/app/src/main/res/values/v.xml': gap(1),
    '/p/app/src/paid/res/values/v.xml': gap(2),
    '/p/core/ui-kit/build.gradle.kts': 'android { }',
    '/p/core/ui-kit/src/main/res/values/v.xml': gap(3),
  };

  test('Kotlin with a version catalog: the app overrides its modules, and flavours do not override main', () => {
    expect(discover({ '/p/app/src/main/res/layout/a.xml': LAYOUT, ...kotlin })).toMatchObject({
      folders: ['/p/core/ui-kit/src/main/res', '/p/app/src/main/res'],
      minSdk: 24,
      width: 1,
    });
  });

  test("a flavour's layout sees its own values first", () => {
    expect(discover({ '/p/app/src/paid/res/layout/a.xml': LAYOUT, ...kotlin }).width).toBe(2);
  });

  test("a library module takes its app's theme", () => {
    expect(
      discover({ '/p/core/ui-kit/src/main/res/layout/a.xml': LAYOUT, ...kotlin }),
    ).toMatchObject({ theme: 'Shop', width: 3 });
  });

  test('tools:context picks the activity, and settings override every guess', () => {
    const files = {
      '/p/app/src/main/res/layout/a.xml': withNamespaces(
        `<View tools:context=".Checkout" ${sized('@dimen/gap')}/>`,
      ),
      ...kotlin,
    };
    expect(discover(files)).toMatchObject({ theme: 'Till', origin: 'activity' });
    expect(
      discover(
        {
          ...files,
          '/p/plumbline.json':
            '{ "theme": "Other", "minSdk": 30, "resourceFolders": ["app/src/paid/res"] }',
        },
        { minSdk: 31 },
      ),
    ).toMatchObject({ theme: 'Other', minSdk: 31, width: 2 });
  });

  test('a launch theme gives way to the one that follows it, and resValue makes a resource', () => {
    expect(
      discover({
        '/p/src/main/res/layout/a.xml': LAYOUT,
        '/p/build.gradle': 'android { defaultConfig { resValue "dimen", "gap", "14px" } }',
        '/p/src/main/AndroidManifest.xml': themed('Shop.Splash'),
        '/p/src/main/res/values/v.xml': values(
          '<style name="Shop" parent="android:Theme"/><style name="Shop.Splash"><item name="android:windowBackground">#000</item></style>',
        ),
      }),
    ).toMatchObject({ theme: 'Shop', width: 14 });
  });

  test("a splash screen that names no successor gives way to the app's plainest theme, as a guess", () => {
    const styles = [
      '<style name="Start" parent="Theme.SplashScreen"/>',
      '<style name="BaseTheme" parent="Theme.Material3.Light"/>',
      '<style name="TabTheme" parent="Widget.Material3.TabLayout"/>',
      '<style name="ShopTheme.Wide"/>',
      '<style name="ShopTheme" parent="BaseTheme"/>',
    ];
    expect(
      discover({
        '/p/src/main/res/layout/a.xml': LAYOUT,
        '/p/build.gradle': 'android { }',
        '/p/src/main/AndroidManifest.xml': themed('Start'),
        '/p/src/main/res/values/v.xml': values(styles.join('')),
      }),
    ).toMatchObject({ theme: 'ShopTheme', origin: 'default' });
  });

  test("React Native's android folder", () => {
    expect(
      discover({
        '/rn/android/app/src/main/res/layout/a.xml': LAYOUT,
        '/rn/android/settings.gradle':
          "include ':app'\nincludeBuild('../node_modules/@react-native/gradle-plugin')",
        '/rn/android/build.gradle': 'buildscript { ext { minSdkVersion = 24 } }',
        '/rn/android/app/build.gradle':
          'android { defaultConfig { minSdkVersion rootProject.ext.minSdkVersion } }',
        '/rn/android/app/src/main/AndroidManifest.xml': themed('AppTheme'),
      }),
    ).toMatchObject({ folders: ['/rn/android/app/src/main/res'], minSdk: 24, theme: 'AppTheme' });
  });

  test("Flutter's android folder", () => {
    const activity =
      '<activity android:name=".Main" android:theme="@style/LaunchTheme"><meta-data android:name="io.flutter.embedding.android.NormalTheme" android:resource="@style/NormalTheme"/></activity>';
    expect(
      discover({
        '/f/android/app/src/main/res/layout/a.xml': LAYOUT,
        '/f/android/settings.gradle.kts': 'include(":app")',
        '/f/android/app/build.gradle.kts':
          'android { defaultConfig { minSdk = flutter.minSdkVersion } }',
        '/f/android/app/src/main/AndroidManifest.xml': manifest(`>${activity}`),
      }),
    ).toMatchObject({ minSdk: undefined, theme: 'NormalTheme' });
  });
});

test('.NET: themes in attributes, referenced projects, unpacked libraries, and names in any case', () => {
  expect(
    discover({
      '/s/App/Resources/layout/Main.axml': withNamespaces(
        '<merge><include layout="@layout/Part"/></merge>',
      ),
      '/s/App/App.csproj':
        '<Project><SupportedOSPlatformVersion>21.0</SupportedOSPlatformVersion><ProjectReference Include="..\\Kit\\Kit.csproj"/></Project>',
      '/s/App/MainActivity.cs':
        '[Activity(Label = "a", Theme = "@style/Shop", MainLauncher = true)]\npublic class MainActivity : Activity { }',
      '/s/App/obj/Debug/net9.0-android/lp/7/jl/res/values/values.xml': gap(13),
      '/s/Kit/Kit.csproj': '<Project/>',
      '/s/Kit/Resources/layout/PART.axml': LAYOUT,
    }),
  ).toMatchObject({
    folders: ['/s/Kit/Resources', '/s/App/Resources'],
    minSdk: 21,
    theme: 'Shop',
    width: 13,
  });
});

test('a bare res folder, with the manifest beside it', () => {
  const files = {
    '/b/res/layout/a.xml': LAYOUT,
    '/b/res/values/v.xml': gap(5),
    '/b/AndroidManifest.xml': manifest(
      '><activity android:name=".A"/>',
      '<uses-sdk android:minSdkVersion="9"/>',
    ),
  };
  expect(discover(files)).toEqual({
    folders: ['/b/res'],
    minSdk: 9,
    theme: 'Theme.DeviceDefault.Light.DarkActionBar',
    origin: 'default',
    width: 5,
  });
});

test('a lone file gets a theme that suits its views', () => {
  expect(discover({ '/a.xml': LAYOUT })).toMatchObject({
    folders: [],
    theme: 'Theme.Material.Light.NoActionBar',
  });
  expect(
    discover({ '/a.xml': withNamespaces('<com.google.android.material.chip.Chip/>') }).theme,
  ).toBe('Theme.Material3.DayNight.NoActionBar');
});

test.each([
  ['file:///c%3A/My%20App/res/layout/a.xml', 'c:/My App'],
  ['file:///C:/Caf%C3%A9/res/layout/a.xml', 'c:/Café'],
  ['file://host/share/res/layout/a.xml', '//host/share'],
])('a Windows URI: %s', (uri, home) => {
  const path = pathOfUri(uri);
  expect(
    discover({
      [path]: LAYOUT,
      [`${home}/plumbline.json`]: '{ "resourceFolders": ["res", "more\\\\res"] }',
      [`${home}/more/res/values/v.xml`]: gap(6),
    }).width,
  ).toBe(6);
  expect(pathOfUri(uriOfPath(path))).toBe(path);
});

describe('the theme', () => {
  const app = {
    '/p/settings.gradle': "include ':wear', ':app', ':kit'",
    '/p/app/build.gradle': "apply plugin: 'com.android.application'",
  };
  const inApp = (files: Files, layout = LAYOUT) =>
    discover({ '/p/app/src/main/res/layout/a.xml': layout, ...app, ...files });

  test("may be in a flavour's manifest, a moved one, or a placeholder", () => {
    expect(inApp({ '/p/app/src/paid/AndroidManifest.xml': themed('Paid') }).theme).toBe('Paid');
    expect(
      inApp({
        '/p/app/build.gradle': "android { sourceSets.main { manifest.srcFile 'm.xml' } }",
        '/p/app/m.xml': themed('Moved'),
      }).theme,
    ).toBe('Moved');
    const placeholder = {
      '/p/app/build.gradle': 'manifestPlaceholders = [look: "@style/Named"]',
      '/p/app/src/main/AndroidManifest.xml': manifest('android:theme="${look}">'),
    };
    expect(inApp(placeholder).theme).toBe('Named');
  });

  test('is not taken from an activity of the same name in another package', () => {
    const files = {
      '/p/app/src/main/AndroidManifest.xml': themed(
        'Shop',
        '<activity android:name=".b.Main" android:theme="@style/Other"/>',
      ),
    };
    const themeIn = (context: string) =>
      inApp(files, withNamespaces(`<View tools:context="${context}"/>`)).theme;
    expect([themeIn('.a.Main'), themeIn('com.shop.b.Main')]).toEqual(['Shop', 'Other']);
  });

  test('is only a guess for a library that no app depends on', () => {
    const files = {
      ...app,
      '/p/kit/build.gradle': '// kit\n;',
      '/p/wear/build.gradle': ';',
      '/p/wear/src/main/AndroidManifest.xml': themed('Wear'),
      '/p/app/src/main/AndroidManifest.xml': themed('Shop'),
    };
    expect(discover({ '/p/kit/src/main/res/layout/a.xml': LAYOUT, ...files })).toMatchObject({
      theme: 'Shop',
      origin: 'default',
    });
  });
});
