import type { Face } from './face';
import { pathsOf, type Path } from './paths';
import { DOTS, TUBE } from './matrix';
import { MODULES } from './modules';
import type { Panel, PanelRow, PanelStyle } from './panel';
import { SEGMENTS, TURNED_SEGMENTS } from './segments';

// The picture goes into pages as raw HTML, several at a time, so it has no ids, style sheets or scripts.

export const FACES: Record<PanelStyle, Face> = {
  segments: SEGMENTS,
  'turned-segments': TURNED_SEGMENTS,
  dots: DOTS,
  tube: TUBE,
  modules: MODULES,
};

const ILLEGAL_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(ILLEGAL_IN_XML, '').replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function drawPaths(face: Face, row: PanelRow, paths: readonly Path[]): string {
  let markup = '';
  for (const { paint, marks } of paths) {
    const paths = face.draw(row, marks, paint);
    if (paths) markup += `<g style="filter:drop-shadow(0 0 ${face.glow}px ${paint.color}c0)">${paths}</g>`;
  }
  return markup;
}

/** Without animation, as in a still image, only the first phase shows. */
function inPhase(phase: 0 | 1, phaseMs: number, markup: string): string {
  const timing = `values="${1 - phase};${phase}" dur="${2 * phaseMs}ms" calcMode="discrete" repeatCount="indefinite"`;
  return markup && `<g opacity="${1 - phase}"><animate attributeName="opacity" ${timing}/>${markup}</g>`;
}

function drawRow(face: Face, row: PanelRow, phaseMs: number): string {
  const { steady, first, second } = pathsOf(row.cells, face.light);
  return (
    face.drawAll(row, face.unlit) +
    drawPaths(face, row, steady) +
    inPhase(0, phaseMs, drawPaths(face, row, first)) +
    inPhase(1, phaseMs, drawPaths(face, row, second))
  );
}

/** A warning triangle in the top right corner, of the same size in pixels on every face. */
function offlineMark(face: Face, width: number): string {
  return (
    `<g transform="translate(${width} 0)scale(${(1 / face.scale).toFixed(2)})" stroke-linejoin="round" stroke-linecap="round">` +
    '<title>Offline</title><path fill="#f5b83d" stroke="#f5b83d" stroke-width="2" d="M-11 4l6 10h-12z"/>' +
    '<path stroke="#1a1405" stroke-width="1.6" d="M-11 7.2v3m0 2.6v.1"/></g>'
  );
}

export function drawPanel(panel: Panel): string {
  const face = FACES[panel.style];
  let rows = '';
  let width = 2 * face.margin;
  let top = face.margin;
  for (const row of panel.rows) {
    const size = face.size(row);
    if (rows) top += face.rowGap;
    rows += `<g transform="translate(${face.margin} ${top})">${drawRow(face, row, panel.phaseMs)}</g>`;
    width = Math.max(width, size.width + 2 * face.margin);
    top += size.height;
  }
  const height = top + face.margin;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escape(panel.label)}" ` +
    `viewBox="0 0 ${width} ${height}" width="${Math.round(width * face.scale)}" height="${Math.round(height * face.scale)}" ` +
    `style="max-width:100%;height:auto" fill="none">${face.backdrop(width, height)}` +
    (panel.online ? rows : `<g opacity=".5" style="filter:grayscale(.55)">${rows}</g>${offlineMark(face, width)}`) +
    '</svg>'
  );
}
