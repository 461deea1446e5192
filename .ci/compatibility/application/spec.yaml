version: 1
adversary: semi-honest
corrupt: 1
network: {latency-ms: 20, bandwidth-mbps: 100}
entry-points:
  shop.Checkout.bill:
    sizes: {prices: 4}
  shop.Survey.tally:
    corrupt: all-but-one
    servers: 3
    least-submissions: 2
    backend: gmw
  shop.Raffle.draw:
    servers: [notary, university]
    least-submissions: 2
