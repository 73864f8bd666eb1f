#include "app/dated_calls.h"

namespace centronics::app {

bool respond(pappl_client_t* client, http_status_t status, const char* type, std::size_t length) {
  return papplClientRespond(client, status, nullptr, type, 0, length);
}

void add_timer(pappl_system_t* system, int seconds, pappl_timer_cb_t callback) {
  papplSystemAddTimerCallback(system, 0, seconds, callback, nullptr);
}

}  // namespace centronics::app
