import { createBanner } from './banner.js';
import { html } from './dom.js';
import { connectToHost } from './host.js';
import { Model } from './model.js';
import { createInspector } from './panel/inspector.js';
import { createTree } from './panel/tree.js';
import { Stage } from './stage/stage.js';
import { createToolbar, createZoomControls } from './toolbar.js';

const model = new Model(connectToHost());
const panel = html('aside', {}, createTree(model), createInspector(model));
model.subscribe(() => (panel.hidden = !model.state.showsPanel));
const stage = new Stage(model);
const viewport = html(
  'div',
  { class: 'viewport' },
  stage.element,
  createZoomControls(model, stage),
  createBanner(model),
);
document.body.append(createToolbar(model), html('main', {}, viewport, panel));
model.start();
