import { simpleName } from '../../../platform/classes.js';
import type { Theme, Value } from '../../../resources/theme.js';
import type { Reference } from '../../../resources/values/value.js';
import type { DataNode } from '../../../xml/data-tree.js';
import { FrameLayout } from '../../containers/frame-layout.js';
import { Placeholder } from '../../containers/placeholder.js';
import type { Canvas } from '../../core/canvas.js';
import type { View } from '../../core/view.js';

/** Graphs may include each other in a circle. */
const MAX_GRAPH_DEPTH = 8;

function readGraph(value: Value | undefined, theme: Theme): DataNode | undefined {
  return value?.kind === 'resource' && value.variant
    ? theme.resources.tree(value.variant).root
    : undefined;
}

function idName(written: string | undefined): string | undefined {
  return written?.slice(written.indexOf('/') + 1).trim();
}

function startDestination(graph: DataNode, theme: Theme): DataNode | undefined {
  const start = idName(graph.attributes['app:startDestination']);
  return graph.children
    .map((node) =>
      node.tag === 'include'
        ? readGraph(theme.lookUp(node.attributes['app:graph'] ?? ''), theme)
        : node,
    )
    .find((node) => start !== undefined && idName(node?.attributes['android:id']) === start);
}

/** The `tools:layout` of the screen that a host's navigation graph starts on. */
function startLayout({ attributes, context }: View): Reference | undefined {
  if (!attributes.written.has('app:navGraph') || !context.isDesignTime()) return undefined;
  const { theme } = context;
  let node = readGraph(attributes.value('app:navGraph'), theme);
  for (let depth = 0; node?.tag === 'navigation' && depth < MAX_GRAPH_DEPTH; depth++)
    node = startDestination(node, theme);
  const layout = theme.lookUp(node?.attributes['tools:layout'] ?? '');
  return layout.kind === 'resource' ? layout.reference : undefined;
}

/** Empty until code adds a fragment. At design time it shows the layout that the fragment will have. */
export class FragmentContainerView extends FrameLayout {
  override onFinishInflate(): void {
    if (this.attributes.has('android:name'))
      this.approximate ??= 'A fragment makes its views in code.';
    const layout = this.attributes.reference('tools:layout') ?? startLayout(this);
    if (layout) this.context.inflateInto(this, layout);
  }

  override drawContent(canvas: Canvas): void {
    const name = this.attributes.string('android:name');
    if (name && this.children.length === 0) canvas.placeholder(this.bounds, simpleName(name));
  }
}

/** The `<fragment>` tag, which a device replaces with the fragment's own root view. */
export class FragmentTag extends Placeholder {
  override onFinishInflate(): void {
    const layout = this.attributes.has('tools:layout') ? undefined : startLayout(this);
    if (layout) this.context.inflateInto(this, layout);
    super.onFinishInflate();
  }
}
