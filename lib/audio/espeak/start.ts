import type { EspeakModule } from './instance';

export interface EspeakScript {
  default(options: object): Promise<EspeakModule>;
}

/** Starts eSpeak on the files of `modules/espeak`, without the 24 MB of data that its script would fetch. */
export async function startEspeak(
  script: Promise<EspeakScript>,
  readFile: (path: string) => Promise<Uint8Array>,
  options: object = {},
) {
  const [module, table, data] = await Promise.all([
    // With an empty package every file is there, but empty.
    script.then((loaded) => loaded.default({ ...options, getPreloadedPackage: () => new ArrayBuffer(0) })),
    readFile('core.json'),
    readFile('core.data'),
  ]);
  let at = 0;
  for (const [path, length] of Object.entries(JSON.parse(new TextDecoder().decode(table)) as Record<string, number>)) {
    module.FS.writeFile(path, data.subarray(at, (at += length)), { canOwn: true });
  }
  return { module, readDictionary: (name: string) => readFile(`dictionaries/${name}`) };
}
