package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvitationTest {
  private static final String PAGE = "https://survey.example/pay/";
  private final Invitation invitation = Invitation.generate("A+B & Söhne #1=100%", "firm");
  private final String link = invitation.link(PAGE);

  @Test
  void aLinkHoldsAllInItsFragment() {
    assertThat(link).matches("\\Q" + PAGE + "\\E#[\\w%+=&*.-]+");
    Invitation read = Invitation.parse(link);
    assertThat(read.client()).isEqualTo(invitation.client());
    assertThat(read.signingKey().getEncoded()).isEqualTo(invitation.signingKey().getEncoded());
  }

  @Test
  void aDamagedLinkIsRefusedAndNotQuoted() {
    int key = link.indexOf("key=") + 4;
    String otherSecret =
        link.substring(0, key + 8)
            + (link.charAt(key + 8) == 'A' ? 'B' : 'A')
            + link.substring(key + 9);
    for (String damaged :
        List.of(
            PAGE,
            link.substring(0, link.length() - 4),
            link + "!",
            link + "&name=Eve",
            link.replace("v=1", "v=2"),
            link.replace("role=firm", "role="),
            otherSecret)) {
      assertThatThrownBy(() -> Invitation.parse(damaged))
          .isInstanceOf(IllegalArgumentException.class)
          .hasNoCause()
          .hasMessage("This link is damaged or cut short, or is of a later release.");
    }
  }

  @Test
  void onlyAPeersFileWithInvitedClientsHasVersion2(@TempDir Path folder) throws IOException {
    Client keyed = Identity.generate("Bo").clientIn("firm");
    assertThat(new Peers(List.of(), List.of(keyed)).toJson()).contains("\"version\": 1");
    Peers peers = new Peers(List.of(), List.of(keyed, invitation.client()));
    Path file = Files.writeString(folder.resolve("peers.json"), peers.toJson());
    assertThat(Peers.read(file)).isEqualTo(peers);

    Files.writeString(file, peers.toJson().replace("\"version\": 2", "\"version\": 1"));
    assertThatThrownBy(() -> Peers.read(file))
        .hasMessageContaining("Client 2: \"sealingKey\" must be there");
  }
}
