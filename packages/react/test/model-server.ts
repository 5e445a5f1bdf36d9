interface Line {
  id?: number;
  name: string;
  note: string;
}

export interface Order {
  title: string;
  done: boolean;
  lines: Line[];
}

/** A server that gives ids and trims, and may sort the rows and drop those without a name. */
export function modelServer({ sorts, drops }: { sorts: boolean; drops: boolean }) {
  let lastId = 2;
  let changeCount = 0;
  let record: Order = {
    title: 'Order',
    done: false,
    lines: [
      { id: 1, name: 'Pen', note: 'Blue' },
      { id: 2, name: 'Ink', note: 'Black' },
    ],
  };
  const fresh = () => `theirs ${++changeCount}`;
  const created = new Map<string, number>();
  /** The notes of the rows that it was asked to create a second time. */
  const createdTwice: string[] = [];
  function create(note: string) {
    if (created.has(note)) createdTwice.push(note);
    else created.set(note, ++lastId);
    return created.get(note)!;
  }
  return {
    createdTwice,
    read: () => structuredClone(record),
    save(sent: Order) {
      const lines = sent.lines
        .filter(({ name }) => name || !drops)
        .map(({ id, name = '', note = '' }) => ({
          id: id && id > 0 ? id : create(note.trim()),
          name: name.trim(),
          note: note.trim(),
        }));
      if (sorts) lines.sort((a, b) => b.name.localeCompare(a.name));
      record = { title: sent.title.trim(), done: sent.done, lines };
    },
    /** Someone else edits the record. */
    change(kind: string, index: number) {
      const { lines } = record;
      if (kind === 'title') record.title = fresh();
      if (kind === 'insert') lines.splice(index, 0, { id: ++lastId, name: fresh(), note: fresh() });
      if (kind === 'remove') lines.splice(index, 1);
      if (kind === 'reverse') lines.reverse();
      if ((kind === 'name' || kind === 'note') && lines[index]) lines[index][kind] = fresh();
    },
  };
}
