// The Halton sequence as a server: qmcheck run 'serve:node halton.js'
const bases = [2, 3, 5, 7, 11, 13, 17, 19];
const streams = new Map();

function radicalInverse(index, base) {
  let digits = 0, scale = 1;
  for (; index > 0; index = Math.floor(index / base), scale *= base) digits = digits * base + index % base;
  return digits / scale;
}

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [verb, id, number] = line.split(" ");
  const stream = streams.get(id);
  if (verb === "describe") return console.log(`ok protocol=1 type=float64 seek max-dim=${bases.length}`);
  if (verb === "open") streams.set(id, { dim: +number, index: 0 });
  if (verb === "seek") stream.index = +number;
  if (verb === "close") streams.delete(id);
  if (verb === "next") {
    const points = new Float64Array(number * stream.dim);
    for (let k = 0; k < points.length; stream.index++) {
      for (let j = 0; j < stream.dim; j++) points[k++] = radicalInverse(stream.index, bases[j]);
    }
    console.log(`data ${points.byteLength}`);
    process.stdout.write(Buffer.from(points.buffer));
  }
  console.log("ok");
});
