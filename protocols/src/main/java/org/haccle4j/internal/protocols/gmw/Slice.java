package org.haccle4j.internal.protocols.gmw;

import java.util.List;
import org.haccle4j.internal.plan.schedule.CrossTerms;

/** The entries that one sender and one receiver multiply in one round trip; maybe none. */
final class Slice {
  interface Visitor {
    void visit(ShareBlock block, int entry, int firstTransfer);
  }

  private final List<ShareBlock> blocks;
  private final List<CrossTerms.Piece> pieces;
  private int transfers;
  private int offeredBits;

  Slice(List<ShareBlock> blocks, List<CrossTerms.Piece> ofAll, int sender, int receiver) {
    this.blocks = blocks;
    pieces = ofAll.stream().filter(piece -> terms(piece).flows(sender, receiver)).toList();
    for (CrossTerms.Piece piece : pieces) {
      transfers += piece.count() * terms(piece).transfers();
      offeredBits += piece.count() * terms(piece).offeredBits();
    }
  }

  private CrossTerms terms(CrossTerms.Piece piece) {
    return blocks.get(piece.block()).terms();
  }

  int transfers() {
    return transfers;
  }

  int offeredBits() {
    return offeredBits;
  }

  void forEach(Visitor visitor) {
    int transfer = 0;
    for (CrossTerms.Piece piece : pieces) {
      ShareBlock block = blocks.get(piece.block());
      for (int entry = piece.first(); entry < piece.first() + piece.count(); entry++) {
        visitor.visit(block, entry, transfer);
        transfer += block.terms().transfers();
      }
    }
  }
}
