// Cells of the glass and the pixels of its picture.
import type { Bounds, Cell, Item, Picture } from "../protocol";
import { clamp } from "./dom";

export function onGlass({ cells, columns }: Picture, { row, column }: Cell): Cell {
  return { row: clamp(row, cells.length / columns), column: clamp(column, columns) };
}

/** Of a rectangle of cells, as far as it is on the glass. */
export function boundsOf(picture: Picture, first: Cell, width = 1, height = 1): Bounds {
  const corner = (cell: Cell) => {
    const { row, column } = onGlass(picture, cell);
    return picture.cells[row * picture.columns + column] ?? { x: 0, y: 0, width: 0, height: 0 };
  };
  const start = corner(first);
  const end = corner({ row: first.row + height - 1, column: first.column + width - 1 });
  return { x: start.x, y: start.y, width: end.x + end.width - start.x, height: end.y + end.height - start.y };
}

/** The gaps between the cells and the surround belong to the nearest. */
export function nearestCell({ cells, columns }: Picture, x: number, y: number): Cell {
  const distances = cells.map((cell) => Math.hypot(cell.x + cell.width / 2 - x, cell.y + cell.height / 2 - y));
  const index = distances.indexOf(Math.min(...distances));
  return { row: Math.floor(index / columns), column: index % columns };
}

/** Of two that overlap, the later. The result is -1 for an empty cell. */
export function itemAt(items: Item[], { row, column }: Cell): number {
  return items
    .map(
      (item) =>
        row >= item.row && row < item.row + item.height && column >= item.column && column < item.column + item.width,
    )
    .lastIndexOf(true);
}
