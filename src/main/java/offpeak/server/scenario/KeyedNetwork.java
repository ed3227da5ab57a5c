package offpeak.server.scenario;

import offpeak.model.Network;

/** A revision's network, with the keys by which its stored customers name the entries. */
record KeyedNetwork(Network network, Keys keys) {

  static KeyedNetwork first(Network network) {
    return new KeyedNetwork(network, Keys.first(network));
  }

  KeyedNetwork changedTo(Network next) {
    return new KeyedNetwork(next, keys.carriedOver(network, next));
  }
}
