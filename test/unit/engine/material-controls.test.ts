import { describe, expect, test } from 'vitest';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { analyze } from '../../support/project.js';

const MATERIAL = 'com.google.android.material';
const SIZE = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';

function element(name: string, attributes = '', children = '') {
  return `<${MATERIAL}.${name} ${SIZE} ${attributes}>${children}</${MATERIAL}.${name}>`;
}

function requiredFamilies(name: string, theme: string) {
  const { findings } = analyze(element(name), { theme }).layout;
  return findings.flatMap((finding) => (finding.kind === 'themeRequired' ? [finding.family] : []));
}

function svgOf(xml: string) {
  const theme = 'Theme.Material3.Light.NoActionBar';
  return paintLayout(analyze(xml, { theme })).svg.toLowerCase();
}

// Each row is what Android did when it inflated the bare class under that theme.
describe('the theme that a control needs', () => {
  test.each([
    ['button.MaterialButton', true, true],
    ['chip.Chip', true, true],
    ['slider.Slider', true, true],
    ['chip.ChipGroup', true, false],
    ['floatingactionbutton.FloatingActionButton', true, false],
    ['textfield.TextInputLayout', true, false],
    ['switchmaterial.SwitchMaterial', true, false],
    ['imageview.ShapeableImageView', false, false],
  ])('%s', (name, throwsUnderFramework, throwsUnderAppCompat) => {
    const throwsUnder = (theme: string) => requiredFamilies(name, theme).length > 0;
    expect(throwsUnder('android:Theme.Material.Light')).toBe(throwsUnderFramework);
    expect(throwsUnder('Theme.AppCompat.Light')).toBe(throwsUnderAppCompat);
    expect(throwsUnder('Theme.MaterialComponents.Light.Bridge')).toBe(false);
  });
});

describe('the picture', () => {
  const field = (attributes: string, editor: string) =>
    svgOf(
      element(
        'textfield.TextInputLayout',
        `android:minEms="10" ${attributes}`,
        element('textfield.TextInputEditText', editor),
      ),
    );

  test('shows a prefix only once there is text', () => {
    expect(field('app:prefixText="zloty"', '')).not.toContain('zloty');
    expect(field('app:prefixText="zloty"', 'android:text="5"')).toContain('zloty');
  });

  test('counts the characters of a field', () => {
    const counter = 'app:counterEnabled="true" app:counterMaxLength="20"';
    expect(field(counter, 'android:text="abc"')).toContain('3/20');
  });

  test('leaves a plain stroke colour to the focused field', () => {
    expect(field('app:boxStrokeColor="#123456"', '')).not.toContain('#123456');
    expect(field('app:boxBackgroundColor="#123456"', '')).toContain('#123456');
  });

  test('fills the button that a toggle group checks', () => {
    const button = element(
      'button.MaterialButton',
      'android:id="@+id/day" style="?attr/materialButtonOutlinedStyle"',
    );
    const group = (attributes: string) =>
      svgOf(element('button.MaterialButtonToggleGroup', attributes, button));
    const secondaryContainer = '#e8def8';
    expect(group('app:checkedButton="@id/day"')).toContain(secondaryContainer);
    expect(group('')).not.toContain(secondaryContainer);
  });
});
