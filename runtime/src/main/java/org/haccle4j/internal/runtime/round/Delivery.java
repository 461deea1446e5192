package org.haccle4j.internal.runtime.round;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.LeafOrder;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.runtime.Client;

/** Turns the servers' shares of the outputs into a sealed result for each receiver. */
record Delivery(RoundProgram program, Participant server, Committee servers, Lineup lineup) {
  private record Draft(SealedResult.Header header, int start, int end) {}

  /** The servers swap their parts, which only the receiver can read, so any of them can deliver. */
  Map<String, byte[]> seal(Compilation compilation, long[] sharesThenFault) {
    Signature signature = compilation.signature();
    LeafOrder order = new LeafOrder(signature.outputs());
    List<LongStream.Builder> byParty =
        Stream.generate(LongStream::builder).limit(signature.parties().size()).toList();
    for (int i = 0; i < order.size(); i++) {
      for (int receiver : order.port(i).parties()) {
        byParty.get(receiver + order.partyShift(i)).add(sharesThenFault[i]);
      }
    }

    FieldWriter nonces = new FieldWriter();
    fromAll(Blocks.random()).forEach(nonces::raw);
    Digest run = Digest.of(nonces.bytes());
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    List<Draft> drafts = new ArrayList<>();
    for (int receiver : compilation.faultReceivers()) {
      String party = signature.parties().get(receiver);
      Client client = Objects.requireNonNull(lineup.parties.get(party));
      ReceivedPart part =
          ReceivedPart.of(program.boundary().result(), signature.result(), Viewpoint.of(party));
      var header =
          new SealedResult.Header(program.id(), server.name(), run, client.name(), party, part);
      long[] share = byParty.get(receiver).add(sharesThenFault[order.size()]).build().toArray();
      int start = parts.size();
      parts.writeBytes(SealedResult.part(header, share, client, server.own()));
      drafts.add(new Draft(header, start, parts.size()));
    }

    List<byte[]> all = fromAll(parts.toByteArray());
    Map<String, byte[]> results = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      List<byte[]> its =
          all.stream().map(each -> Arrays.copyOfRange(each, draft.start(), draft.end())).toList();
      results.put(draft.header().receiver(), new SealedResult(draft.header(), its).bytes());
    }
    return results;
  }

  private List<byte[]> fromAll(byte[] own) {
    Map<String, byte[]> others = servers.broadcast(own);
    return servers.members().stream().map(name -> others.getOrDefault(name, own)).toList();
  }
}
