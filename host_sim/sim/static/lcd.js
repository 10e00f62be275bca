// Draws an HD44780's display memory dot by dot: its own glyphs, and a 5x7 font for the rest.

// From space to "}": seven rows of five dots each, a row to a base-32 digit.
const FONT = (
  "0000000 4444404 aaa0000 aavavaa 4fke5u4 op248j3 cik8lid c480000 2488842 8422248 04lel40 044v440 " +
  "0000c48 000v000 00000cc 01248g0 ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 " +
  "ehhehhe ehhf12c 0cc0cc0 0cc0c48 248g842 00v0v00 8421248 eh12404 eh1dlle ehhhvhh uhhuhhu ehggghe " +
  "sihhhis vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic hikokih ggggggv hrllhhh hhpljhh ehhhhhe " +
  "uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllla hha4ahh hhha444 v1248gv e88888e " +
  "hav4v44 e22222e 4ah0000 000000v 8420000 00e1fhf ggmphhu 00egghe 11djhhf 00ehvge 698s888 0fhhf1e " +
  "ggmphhh 40c444e 20622ic ggikoki c44444e 00qllhh 00mphhh 00ehhhe 00uhugg 00djf11 00mpggg 00ege1u " +
  "88s8896 00hhhjd 00hhha4 00hhlla 00ha4ah 00hhf1e 00v248v 2448442 4444444 8442448"
).split(" ");

const MARGIN = 2; // dots
const WIDTH = 20 * 6 - 1 + 2 * MARGIN;
const HEIGHT = 4 * 10 - 2 + 2 * MARGIN;

function dotRows(code, glyphs) {
  if (code < 16) return glyphs.slice(8 * (code & 7), 8 * (code & 7) + 8);
  return [...(FONT[code - 32] ?? "vvvvvvv"), "0"].map((digit) => parseInt(digit, 32));
}

export function drawLcd(canvas, { cells, glyphs, backlight }) {
  // A whole number of pixels to a dot, and a gap between dots only where there is room for one.
  const dot = Math.max(3, Math.round((canvas.clientWidth * devicePixelRatio) / WIDTH));
  const size = dot > 4 ? dot - 1 : dot;
  canvas.width = WIDTH * dot;
  canvas.height = HEIGHT * dot;
  const pen = canvas.getContext("2d");
  const [glass, off, on] = backlight ? ["#b9dc4c", "#aed145", "#14240c"] : ["#77855a", "#717f55", "#1d2616"];
  pen.fillStyle = glass;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  cells.forEach((codes, row) => codes.forEach((code, column) => {
    dotRows(code, glyphs).forEach((bits, y) => {
      for (let x = 0; x < 5; x++) {
        pen.fillStyle = (bits >> (4 - x)) & 1 ? on : off;
        pen.fillRect((MARGIN + 6 * column + x) * dot, (MARGIN + 10 * row + y) * dot, size, size);
      }
    });
  }));
}
