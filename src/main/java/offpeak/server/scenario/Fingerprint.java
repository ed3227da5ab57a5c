package offpeak.server.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** A SHA-256 of a scenario's content, without its name. */
final class Fingerprint {
  /** Holds the longest array of a customer: 64 demands of 288 preferences. */
  private static final int BUFFER_BYTES = 1 << 18;

  private final MessageDigest digest = DigestUtils.getSha256Digest();
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);

  private Fingerprint() {}

  static String of(Scenario scenario) {
    Fingerprint print = new Fingerprint();
    print.addLists(scenario.network());
    print.addRest(scenario.network());
    print.addDatesZonesAndOrigins(scenario.network());
    CustomerRow row = new CustomerRow(KeyedNetwork.first(scenario.network()));
    for (int customer = 0; customer < scenario.customers().size(); customer++) {
      row.take(scenario.customers(), customer).addTo(print);
    }
    print.digest.update(print.buffer.flip());
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void addLists(Network network) {
    add(network.contracts().size()).add(network.applications().size()).add(network.cells().size());
    for (Contract contract : network.contracts()) {
      add(contract.id()).number(contract.weight()).number(contract.lambda());
    }
    for (Application application : network.applications()) {
      add(application.id()).add(application.realtime() ? 1 : 0).number(application.listPrice());
    }
    for (Cell cell : network.cells()) {
      add(cell.id()).add(cell.capacity()).add(cell.threshold()).add(cell.estimated() ? 1 : 0);
      number(cell.lat()).number(cell.lon());
    }
  }

  private void addRest(Network network) {
    add(network.slots()).add(network.day().slotMinutes()).add(network.day().timezone().getId());
    add(network.currency()).add(network.objective().id());
    Parameter.stated(network.parameters())
        .forEach((it, value) -> (it.isOptional() ? add(it.key()) : this).number(value));
    add(network.background());
  }

  /** Adds nothing for a scenario that has none of these, so stored fingerprints stay valid. */
  private void addDatesZonesAndOrigins(Network network) {
    network.datedBackground().byDate().forEach((date, users) -> add(date.toString()).add(users));
    for (Cell cell : network.cells()) {
      boolean measured = !cell.estimated() && cell.capacityOrigin() != Origin.GIVEN;
      if (measured || !cell.members().isEmpty()) {
        add(cell.id()).add(cell.capacityOrigin().id()).add(cell.members().size());
        cell.members().forEach(this::add);
      }
    }
    network.origins().stated().forEach((key, origin) -> add(key).add(origin.id()));
  }

  private void add(Loads loads) {
    for (int klass = 0; klass < loads.classes(); klass++) {
      for (int node = 0; node < loads.nodes(); node++) {
        add(loads.users(klass, node));
      }
    }
  }

  Fingerprint add(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  Fingerprint add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    add(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  Fingerprint add(int[] values, int length) {
    ByteBuffer out = add(length).room(length * Integer.BYTES);
    for (int i = 0; i < length; i++) {
      out.putInt(values[i]);
    }
    return this;
  }

  Fingerprint add(double[] values, int length) {
    ByteBuffer out = add(length).room(length * Double.BYTES);
    for (int i = 0; i < length; i++) {
      out.putDouble(values[i]);
    }
    return this;
  }

  private Fingerprint number(@Nullable Double value) {
    room(Double.BYTES).putDouble(Objects.requireNonNullElse(value, Double.NaN));
    return this;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    return buffer;
  }
}
