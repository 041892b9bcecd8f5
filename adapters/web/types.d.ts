// What the server sends. Each shape is that of the Java record of the same name, whose comments explain it.

/** A worksheet: the values of each key. */
type Sheet = Record<string, string[]>;

interface FormField {
  key: string;
  flag: string;
  help: string;
  kind: "switch" | "word" | "choice" | "choices" | "file" | "list" | "lists";
  choices: string[];
  member: boolean;
}

interface Offer {
  fields: FormField[];
  precisions: string[];
  formats: string[];
}

interface Reading {
  sheet: Sheet;
  notes: string[];
}

interface Download {
  name: string;
  content: string;
  notes: string[];
}

interface Stretch {
  number: number;
  from?: number;
  to?: number;
}

interface Handle {
  id: string;
  kind: "free" | "share" | "leading";
  name: string;
  row: number;
  at: number;
  value: number;
  text: string;
  range: number[];
}

interface Trace {
  name: string;
  quantity: string;
  index: string;
  first: number;
  values: number[];
  logarithms: number[];
  leastSpan: number;
  model: number[];
  low: number[];
  high: number[];
}

interface Diagram {
  axis: string;
  turn: number;
  nodes: number[];
  role: "leading" | "trailing" | "modified";
  leading: number[][];
  shared: number[];
  bands: Stretch[];
  fault?: { nodes: number[]; leading: number[]; empty?: Stretch };
  handles: Handle[];
  zeros: number[][];
  coefficients: Trace[];
  weights?: Trace;
}

interface Grid {
  title: string;
  header: string[];
  named: boolean;
  rows: string[][];
}

interface Complaint {
  field?: string;
  message: string;
}

interface View {
  sheet: Sheet;
  status: string;
  complaint?: Complaint;
  digest?: { headline: string; facts: string[][]; grids: Grid[] };
  warnings: string[];
  diagram?: Diagram;
  omissions: string[];
  byHand?: Sheet;
  command?: string;
}

interface Progress {
  stage: string;
  done: number;
  total: number;
  seconds: number;
}

/** The result of each call. */
interface Calls {
  start: { offer: Offer; reading: Reading; largestRequest: number };
  view: View;
  read: Reading;
  download: Download;
}

/** Where a handle is sent: to a typed value, or to within some distance of a place. */
type Target = { typed: string } | { near: number; within: number };

/** Sends a handle to a target. The moves of one gesture make one step in the browser's history. */
type Mover = (handle: Handle, target: Target, gesture: string) => void;
