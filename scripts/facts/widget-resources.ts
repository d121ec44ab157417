/** Private framework resources that the engine's widgets read by name, as `type/name`. */
export const WIDGET_RESOURCES: ReadonlySet<string> = new Set(['layout/search_view']);
