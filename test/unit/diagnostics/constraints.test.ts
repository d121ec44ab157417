import { describe, test } from 'vitest';
import { checkFix, checkRule } from '../../support/rules.js';

const WIDGET = 'androidx.constraintlayout.widget';
const SIZE = 'android:layout_width="20dp" android:layout_height="20dp"';
const TOP = 'app:layout_constraintTop_toTopOf="parent"';
const START = 'app:layout_constraintStart_toStartOf="parent"';
const ICON = `<View android:id="@+id/icon" ${SIZE} ${START} ${TOP}/>`;

const inLayout = (children: string, tag = `${WIDGET}.ConstraintLayout`) =>
  `<${tag} android:layout_width="match_parent" android:layout_height="match_parent">
${children}
</${tag}>`;

describe('MissingConstraints', () => {
  test('names the axes that are loose', () => {
    checkRule(
      'MissingConstraints',
      inLayout(`
        <View ${SIZE} ${TOP}/>
         ^^^^ no horizontal constraint, so Android puts it at the parent's left edge
        <View ${SIZE} tools:layout_editor_absoluteY="40dp"/>
         ^^^^ top left corner (its editor position is not used on a device)`),
    );
  });

  test('accepts every other way of being placed', () => {
    checkRule(
      'MissingConstraints',
      inLayout(`${ICON}
        <View android:layout_width="match_parent" android:layout_height="1dp" ${TOP}/>
        <View ${SIZE} app:layout_constraintCircle="@id/icon"/>
        <View ${SIZE} ${START} app:layout_constraintBaseline_toBaselineOf="@id/icon"/>
        <View ${SIZE} style="@style/Pinned"/>
        <View android:id="@+id/member" ${SIZE}/>
        <androidx.constraintlayout.helper.widget.Flow ${SIZE} ${START} ${TOP} app:constraint_referenced_ids="member"/>
        <${WIDGET}.Guideline ${SIZE} app:layout_constraintGuide_begin="8dp"/>
        <${WIDGET}.Group ${SIZE} app:constraint_referenced_ids="icon"/>`),
      {
        files: {
          'res/values/styles.xml': `<resources><style name="Pinned">
            <item name="layout_constraintTop_toTopOf">parent</item>
            <item name="layout_constraintEnd_toEndOf">parent</item>
          </style></resources>`,
        },
      },
    );
  });

  test('leaves the children of a MotionLayout to its scene', () => {
    const motion = 'androidx.constraintlayout.motion.widget.MotionLayout';
    checkRule('MissingConstraints', inLayout(`<View ${SIZE}/>`, motion));
  });

  test('judges an include that has layout attributes of its own', () => {
    checkRule(
      'MissingConstraints',
      inLayout(`
        <include layout="@layout/part"/>
        <include layout="@layout/part" ${SIZE} ${START}/>
         ^^^^^^^ no vertical constraint`),
      { files: { 'res/layout/part.xml': `<View ${SIZE} ${START} ${TOP}/>` } },
    );
  });

  test('offers the corner and the centre', () => {
    const loose = inLayout(`<View ${SIZE} ${TOP}/>`);
    checkFix(
      'MissingConstraints',
      "parent's start",
      loose,
      inLayout(`<View ${SIZE} ${TOP} ${START}/>`),
    );
    checkFix(
      'MissingConstraints',
      'Centre horizontally',
      loose,
      inLayout(`<View ${SIZE} ${TOP} ${START} app:layout_constraintEnd_toEndOf="parent"/>`),
    );
  });
});

describe('ConstraintMatchParent', () => {
  const beside = `android:layout_height="20dp" ${TOP} app:layout_constraintStart_toEndOf="@id/icon"`;

  test('fires only where a sibling is overruled', () => {
    checkRule(
      'ConstraintMatchParent',
      inLayout(`${ICON}
        <View android:layout_width="match_parent" ${beside}/>
                                    ^^^^^^^^^^^^ whatever the constraint to @id/icon says
        <View android:layout_width="match_parent" ${beside} app:layout_constrainedWidth="true"/>
        <View android:layout_width="match_parent" android:layout_height="20dp" ${START} app:layout_constraintTop_toBottomOf="@id/icon"/>`),
    );
  });

  test('ties the other side too, so that 0dp has room to fill', () => {
    checkFix(
      'ConstraintMatchParent',
      '0dp',
      inLayout(`${ICON}<View android:layout_width="match_parent" ${beside}/>`),
      inLayout(
        `${ICON}<View android:layout_width="0dp" ${beside} app:layout_constraintEnd_toEndOf="parent"/>`,
      ),
    );
  });
});
