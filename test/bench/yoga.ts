import Yoga, { FlexDirection, type Node } from 'yoga-layout';
import { LINEAR_ROWS } from './layouts.js';

function add(parent: Node, width?: number, height?: number) {
  const node = Yoga.Node.create();
  if (width) node.setWidth(width);
  if (height) node.setHeight(height);
  parent.insertChild(node, parent.getChildCount());
  return node;
}

/** Builds and lays out the tree of `linearRows`. */
export function layOutWithYoga() {
  const root = Yoga.Node.create();
  for (let index = 0; index < LINEAR_ROWS; index++) {
    const row = add(root);
    row.setFlexDirection(FlexDirection.Row);
    row.setPadding(Yoga.EDGE_ALL, 8);
    add(row, 40, 40);
    const column = add(row);
    column.setFlex(1);
    add(column, undefined, 20);
    add(column, undefined, 16);
    add(row, 80, 36);
  }
  root.calculateLayout(1080, 2400);
  root.freeRecursive();
}
