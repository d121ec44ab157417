import type { XmlDocument, XmlElement } from '../../xml/document.js';

export interface LayoutFile {
  /** The resource's name: the file's, without its extension. */
  readonly name: string;
  /** Absent for the framework's layouts. */
  readonly path?: string;
  readonly document: XmlDocument;
}

/** The element that a view or a finding comes from. */
export interface Source {
  readonly file: LayoutFile;
  readonly element: XmlElement;
  /** The `include`, list or fragment that brought this file in. */
  readonly includedBy?: Source;
}
