/** The title and the length of an MP3 as Quoth writes them. Throws unless the tag and whole frames fill the file. */
export function readMp3(file: Buffer): { title: string; seconds: number } {
  if (file.toString('latin1', 0, 4) !== 'ID3\x03' || file.toString('latin1', 10, 14) !== 'TIT2')
    throw new Error('No title tag');
  let at = 10 + file.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0);
  const title = new TextDecoder('utf-16le').decode(file.subarray(21, 20 + file.readUInt32BE(14)));
  let frames = 0;
  for (; at < file.length; frames++) {
    // MPEG-2 layer III at 64 kbit/s and 22,050 Hz, with one more byte where the padding bit is set.
    if (file.readUInt16BE(at) !== 0xfff3 || file[at + 2]! >> 2 !== 0b1000_00) throw new Error(`No frame at ${at}`);
    at += 208 + ((file[at + 2]! >> 1) & 1);
  }
  if (at !== file.length) throw new Error('The last frame is cut');
  return { title, seconds: (frames * 576) / 22_050 };
}
