import { expect, test } from 'vitest';
import { explainersOf } from '../../../server/src/features/explain/index.js';
import { analyze } from '../../support/project.js';

const WIDGET = 'androidx.constraintlayout.widget';

/** A 320dp by 200dp layout, with `$` short for `app:layout_constraint`. */
function explain(children: string) {
  const { layout } = analyze(
    `<${WIDGET}.ConstraintLayout android:layout_width="320dp" android:layout_height="200dp">
      ${children.replaceAll('$', 'app:layout_constraint')}
    </${WIDGET}.ConstraintLayout>`,
  );
  const [container] = layout.views;
  const [explainer] = explainersOf(container);
  const child = (id: string) => layout.views.find((view) => view.id === id);
  return {
    width: (id: string) => explainer.size(container, child(id), 'horizontal'),
    height: (id: string) => explainer.size(container, child(id), 'vertical'),
    place: (id: string) => explainer.place(container, child(id)),
    attribute: (id: string, name: string) =>
      explainer.childAttribute(container, child(id), `app:layout_constraint${name}`),
    overlay: () => explainer.overlay(container),
  };
}

const view = (id: string, width: string, height: string, rest: string, tag = 'View') =>
  `<${tag} android:id="@+id/${id}" android:layout_width="${width}" android:layout_height="${height}" ${rest}/>`;
const ACROSS = '$Start_toStartOf="parent" $End_toEndOf="parent"';
const ICON = view('icon', '40dp', '40dp', '$Start_toStartOf="parent" $Top_toTopOf="parent"');

test('says what a stretched view lies between', () => {
  const { width, height, place } = explain(
    ICON +
      view(
        'title',
        '0dp',
        '16dp',
        '$Start_toEndOf="@id/icon" $End_toEndOf="parent" android:layout_marginStart="8dp"',
      ),
  );
  expect(width('title')).toBe(
    "fills the 272dp between the right of @id/icon and the parent's right",
  );
  expect(height('title')).toBeUndefined();
  expect(place('title')).toBe(
    "its left is 8dp from the right of @id/icon; with no vertical constraint, it stays at the parent's top",
  );
});

test('gives the figures behind a bias, a percentage, a ratio and a limit', () => {
  const { attribute, width } = explain(
    view(
      'a',
      '0dp',
      '0dp',
      `${ACROSS} $Top_toTopOf="parent" $Width_percent="0.5" $Horizontal_bias="0.25" $DimensionRatio="2:1"`,
    ) +
      view(
        'b',
        '0dp',
        '8dp',
        `${ACROSS} $Width_max="80dp" $Vertical_bias="1" $Height_percent="0.5"`,
      ),
  );
  expect(attribute('a', 'Width_percent')).toBe('160dp: 50% of the 320dp inside the parent');
  expect(attribute('a', 'Horizontal_bias')).toBe('40dp to spare at the left, 120dp at the right');
  expect(attribute('a', 'DimensionRatio')).toBe(
    'height 80dp: its ratio makes it 0.5 times its width of 160dp',
  );
  expect(width('b')).toBe('held at its maximum width of 80dp');
  expect(attribute('b', 'Vertical_bias')).toBe(
    'no effect: a bias needs a constraint on both sides',
  );
  expect(attribute('b', 'Height_percent')).toBe('no effect: the height is not 0dp');
});

test('explains a chain', () => {
  const { width, place, attribute, overlay } = explain(
    view(
      'a',
      '0dp',
      '8dp',
      '$Start_toStartOf="parent" $End_toStartOf="@id/b" $Horizontal_weight="1"',
    ) +
      view(
        'b',
        '0dp',
        '8dp',
        '$Start_toEndOf="@id/a" $End_toEndOf="parent" $Horizontal_weight="3" $Horizontal_chainStyle="packed"',
      ),
  );
  expect(width('b')).toBe('weight 3 of 4 of the 320dp left in its chain');
  expect(place('b')).toContain(
    "number 2 of 2 in a spread chain between the parent's left and the parent's right",
  );
  expect(attribute('b', 'Horizontal_chainStyle')).toContain('from its head, @id/a');
  expect(overlay()).toContainEqual({ kind: 'area', box: [210, 0, 840, 21], flexible: true });
});

test('explains and marks guidelines and barriers', () => {
  const { place, overlay } = explain(
    ICON +
      view(
        'half',
        '0dp',
        '0dp',
        'android:orientation="vertical" $Guide_percent="0.5"',
        `${WIDGET}.Guideline`,
      ) +
      view(
        'under',
        '0dp',
        '0dp',
        'app:barrierDirection="bottom" app:constraint_referenced_ids="icon"',
        `${WIDGET}.Barrier`,
      ) +
      view(
        'dot',
        '16dp',
        '16dp',
        '$Start_toEndOf="@id/half" $Top_toBottomOf="@id/under" android:layout_marginTop="8dp"',
      ),
  );
  expect(place('half')).toBe("50% of 320dp: 160dp from the parent's left");
  expect(place('under')).toBe('at the bottom of @id/icon, the outermost of its members');
  expect(place('dot')).toBe(
    'its left is at guideline @id/half; its top is 8dp from barrier @id/under',
  );
  expect(overlay()).toEqual(
    expect.arrayContaining([
      { kind: 'line', from: [420, 0], to: [420, 525], dashed: true },
      { kind: 'line', from: [0, 105], to: [840, 105], dashed: false },
      { kind: 'arrow', from: [441, 126], to: [441, 105], dashed: false },
    ]),
  );
});
