import { Service, type Files } from "./service.js";

/** Filled in by the build. */
declare const DECLARATION_FILES: Files;

const service = new Service(DECLARATION_FILES);

self.onmessage = ({ data, ports: [port] }: MessageEvent<[keyof Service, ...unknown[]]>) => {
  const [method, ...args] = data;
  port.postMessage(Reflect.apply(service[method], service, args));
};
