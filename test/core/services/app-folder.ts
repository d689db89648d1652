import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { HostBuilder, Log } from '../../../core/services/index.ts';
import { desktopPlatform } from '../../../platforms/desktop/services/index.ts';

/** An installed app with these package files. Each `launch` is a restart over the same data. */
export function appFolder(files = {}, languages = ['en-US']) {
  const root = mkdtempSync(join(tmpdir(), 'skaml café '));
  const [assets, dataFolder] = [join(root, 'app'), join(root, 'data')];
  const hosts = [];
  const logged = [];
  onTestFinished(async () => {
    await Promise.allSettled(hosts.map((host) => host.stop()));
    rmSync(root, { recursive: true, force: true });
  });
  const put = (file, content) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  };
  for (const [file, content] of Object.entries(files)) put(`app/${file}`, content);

  const record = (message, properties) => logged.push(`${message} ${JSON.stringify(properties)}`);
  const recordLog = ({ services }) =>
    services.addInstance(Log, () => ({ debug: record, info: record, warn: record, error: record }));
  const builder = (options = {}) => {
    const platform = desktopPlatform({ appName: 'Sample', assets, dataFolder, ...options });
    return new HostBuilder({ ...platform, languages, environment: undefined }).use(recordLog);
  };
  const launch = async (...features) => {
    const host = await builder()
      .use(...features)
      .build();
    hosts.push(host);
    await host.start();
    return host;
  };
  return { root, assets, dataFolder, put, builder, launch, logged };
}
