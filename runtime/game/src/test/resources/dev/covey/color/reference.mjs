// Prints reference.csv. Copy this file to an empty folder, and there run:
//   npm install colorjs.io@0.7.1 && node reference.mjs
import Color from "colorjs.io";

console.log(`# Computed by reference.mjs with colorjs.io 0.7.1 (Lea Verou and Chris Lilley, MIT licence).
# Its lab and lch have a D50 white, so Lab is its lab-d65, and LCh that in polar form.
# Its D65 is (0.95046, 1, 1.08906): XYZ is rescaled to the white (0.95047, 1, 1.08883).
# Percentages are divided by 100. NaN is the hue of a grey.
# CSS colour, then three channels each of Srgba, LinearRgba, Hsla, Hsva, Hwba, Laba, Lcha,
# Oklaba, Oklcha and Xyza.`);

const white = new Color("white").to("xyz-d65").coords;
const names = `black white gray silver red lime blue cyan magenta yellow tomato gold olive teal
  navy indigo orchid crimson peru seagreen steelblue rebeccapurple mintcream darkslategray
  hotpink chartreuse #010203 #0a0b00 #160016 #ff0001`.split(/\s+/);
for (const name of names) {
  const at = (space) => new Color(name).to(space).coords;
  const hueFirst = (space) => at(space).map((v, i) => (i === 0 ? v : v / 100));
  const lab = at("lab-d65");
  const lch = Color.spaces.lch.fromBase(lab);
  const channels = [
    at("srgb"), at("srgb-linear"), hueFirst("hsl"), hueFirst("hsv"), hueFirst("hwb"),
    lab.map((v) => v / 100), [lch[0] / 100, lch[1] / 100, lch[2]], at("oklab"), at("oklch"),
    at("xyz-d65").map((v, i) => (v / white[i]) * [0.95047, 1, 1.08883][i]),
  ];
  console.log([`'${name}'`, ...channels.flat().map((v) => +(v ?? NaN).toPrecision(8))].join(","));
}
