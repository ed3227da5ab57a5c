package offpeak.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PasswordsTest {
  @Test
  void everyCharacterOfALongPasswordCounts() {
    String start = "many plain words ".repeat(8);
    String hash = Passwords.hash(start + "one");

    assertThat(hash).startsWith("$2a$10$");
    assertThat(Passwords.matches(start + "one", hash)).isTrue();
    assertThat(Passwords.matches(start + "two", hash)).isFalse();
  }

  @Test
  void anAccentMatchesHoweverItWasComposed() {
    assertThat(Passwords.matches("heures cre\u0301es ici", Passwords.hash("heures cr\u00e9es ici")))
        .isTrue();
  }

  @Test
  void nothingMatchesAnAccountWithoutAPassword() {
    assertThat(Passwords.matches("", null)).isFalse();
    assertThat(Passwords.matches(null, null)).isFalse();
  }

  @Test
  void shortAndRepetitivePasswordsAreRefused() {
    assertThatThrownBy(() -> Passwords.hash("eleven char")).hasMessageContaining("12 to 256");
    assertThatThrownBy(() -> Passwords.hash("abababababab")).hasMessageContaining("repetitive");
  }
}
