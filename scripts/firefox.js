import { findOnPath } from './chromium.js';

/** The Firefox to test with: `FIREFOX_PATH`, else one on PATH. */
export function findFirefox() {
  return process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
}

/** Preferences with which Firefox calls nobody. The tests reach their server by its IP address. */
export const NO_BACKGROUND_NETWORKING = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'toolkit.telemetry.enabled': false,
};
