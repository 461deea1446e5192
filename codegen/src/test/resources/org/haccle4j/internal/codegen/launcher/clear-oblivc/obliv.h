/* The calls of Obliv-C that we use, on values in the clear. For tests where it is not installed. */
#include <stdbool.h>
#include <stdlib.h>
#include <sys/socket.h>

typedef int ProtocolDesc;

__attribute__((weak)) int peer_socket, this_party;

#define protocolUseTcp2P(protocol, socket, is_client) (peer_socket = (socket))
#define setCurrentParty(protocol, party) (this_party = (party))
#define execYaoProtocol(protocol, run, argument) run(argument)
#define cleanupProtocol(protocol) ((void)(protocol))
