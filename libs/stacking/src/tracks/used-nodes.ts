import { Lattice, type LatticeSteps } from '@skystack/geodesy';
import { cornersOf, type Corners, type Directions } from '../corners';

const WORD_BITS = 32;

function mark(nodes: Int32Array, bits: Int32Array): void {
  for (let at = 0; at < nodes.length; at++) bits[nodes[at] >> 5] |= 1 << nodes[at];
}

/** Lists the marked nodes, and writes each one's place in that list. */
function numberMarked(bits: Int32Array, places: Int32Array): Int32Array {
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) count++;
  }
  const nodes = new Int32Array(count);
  for (let word = 0, place = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
      const node = WORD_BITS * word + WORD_BITS - 1 - Math.clz32(rest & -rest);
      nodes[(places[node] = place++)] = node;
    }
  }
  return nodes;
}

function renumber(nodes: Int32Array, places: Int32Array): void {
  for (let at = 0; at < nodes.length; at++) nodes[at] = places[nodes[at]];
}

/** Numbers the nodes of one lattice that some days' samples touch. */
export class UsedNodes {
  readonly lattice: Lattice;
  /** Ascending. */
  readonly nodes: Int32Array;
  /** Of each day. Their nodes are places in `nodes`. */
  readonly corners: readonly Corners[];

  constructor(steps: LatticeSteps, days: readonly Directions[]) {
    const lattice = (this.lattice = new Lattice(steps));
    this.corners = days.map((day) => cornersOf(lattice, day));
    const [bits, places] = [
      new Int32Array(Math.ceil(lattice.size / WORD_BITS)),
      new Int32Array(lattice.size),
    ];
    for (const { nodes } of this.corners) mark(nodes, bits);
    this.nodes = numberMarked(bits, places);
    for (const { nodes } of this.corners) renumber(nodes, places);
  }
}
