import { ApplicationData, FileIO } from '../../../core/services/index.ts';
import { desktopPlatform } from '../../../platforms/desktop/services/index.ts';

const [dataFolder, job] = process.argv.slice(2);
const data = await ApplicationData.open(desktopPlatform({ appName: 'Sample', assets: dataFolder, dataFolder }));

if (job === 'count') {
  for (let count = 0; count < 15; count++) {
    await data.localSettings.edit((values) => values.set('count', (values.get('count') ?? 0) + 1));
  }
} else if (job === 'overflow') {
  process.on('SIGXFSZ', () => {});
  const code = await data.localSettings.set('name', 'x'.repeat(100_000)).catch((error) => error.code);
  console.log(code, data.localSettings.get('name'));
} else {
  const file = await data.localFolder.getFile('big.txt');
  for (;;) await FileIO.writeBytes(file, new Uint8Array(8_000_000).fill(98));
}
