const OURS = 'hamcrest-ts';

function duration(ns) {
  if (ns >= 1e9) return `${Number((ns / 1e9).toPrecision(3))} s`;
  const [value, unit] = ns < 1e3 ? [ns, 'ns'] : ns < 1e6 ? [ns / 1e3, 'µs'] : [ns / 1e6, 'ms'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

function median(numbers) {
  return numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
}

function table(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [`\n### ${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}

/** A time, and for a peer how many times ours it is. */
function relative(times, name) {
  if (times[name] === undefined) return '';
  return (
    duration(times[name]) + (name === OURS ? '' : ` (${Number((times[name] / times[OURS]).toPrecision(2))}×)`)
  );
}

/** `results` maps each workload to the nanoseconds of each library. */
function speedTable(title, results) {
  const names = [...new Set(Object.values(results).flatMap(Object.keys))];
  const rows = names.map((name) => [name, ...Object.values(results).map((times) => relative(times, name))]);
  return table(title, ['', ...Object.keys(results)], rows);
}

module.exports = { duration, median, speedTable, table };
