/*
 * One START_STICKY service in a remote process at API 28, and a visible client with two connections.
 * No time passes, so no timer fires. DEPTH bounds the outside steps: start, stop, bind, unbind and kill.
 *
 *   -DOUTCOMES  prints the number of outside steps and the outcome of each quiet state
 *   -DBROKEN    leaves out one line, to show that the comparison of outcomes can fail
 */
#ifndef DEPTH
#define DEPTH 5
#endif

mtype = { ATTACH, BIND_APPLICATION, CREATE, ARGS, BIND, UNBIND, STOP, CONNECTED, BINDING_DIED, DEATH };

/* The remote process. The system never hears of a death before the attach: that one is STILLBORN. */
#define NONE 0
#define STARTING 1
#define STILLBORN 2
#define ALIVE 3
#define DEAD 4

/* A connection, in the system. An ORPHAN's service record has been brought down. */
#define FREE 0
#define ORPHAN 1
#define PLAIN 2
#define AUTO 3

/* The binder that a connection holds, in the client, if it is not NONE. */
#define LIVE_BINDER 1
#define DEAD_BINDER 2

chan hostQueue = [2 * DEPTH + 2] of { mtype, byte };  /* message, start id */
chan clientQueue = [6] of { mtype, bit };             /* message, connection */
chan starts = [DEPTH] of { byte, byte, bit };         /* id, deliveries, sent */

unsigned host : 3;
unsigned steps : 5;
unsigned lastStartId : 6;
bit listed, started, callStart, hosted, running, pending, restarting, requested, received, hasBound;
short nesting;
byte connection[2], held[2];

hidden byte remaining, id, deliveries, sent, cancelled, wasAuto, each, message;

#define hasClients (connection[0] >= PLAIN || connection[1] >= PLAIN)
#define hasAutoClient (connection[0] == AUTO || connection[1] == AUTO)
#define needed (started || hasAutoClient)
#define quiet (len(hostQueue) == 0 && len(clientQueue) == 0 && host != DEAD)
#define when(condition, action) if :: (condition) -> action :: else fi
#define while(condition, action) do :: (condition) -> action :: else -> break od; skip

inline forgetHost() {
  hosted = 0; running = 0; requested = 0; received = 0; hasBound = 0
}

inline orphan(c) {
  when(connection[c] >= PLAIN, connection[c] = ORPHAN; clientQueue!BINDING_DIED(c))
}

inline bringDown() {
  orphan(1); orphan(0);
  if
  :: hosted && host == ALIVE -> when(hasBound, hostQueue!UNBIND(0)); hostQueue!STOP(0)
  :: else
  fi;
  while(len(starts) > 0, starts?_(_, _));
  forgetHost();
  listed = 0; callStart = 0; pending = 0; restarting = 0; nesting = 0; lastStartId = 0
}

inline sendStarts() {
  remaining = len(starts);
  do
  :: remaining > 0 ->
    remaining--;
    starts?id, deliveries, sent;
    when(!sent && host == ALIVE, nesting++; hostQueue!ARGS(id));
    starts!id, deliveries + 1 - sent, 1
  :: else -> break
  od; skip
}

inline requestBinder() {
  when(hosted && host == ALIVE && !requested && hasClients, nesting++; requested = 1; hasBound = 1; hostQueue!BIND(0))
}

inline create() {
  hosted = 1; nesting++; hostQueue!CREATE(0);
  requestBinder();
  when(started && callStart && !(starts??[_, _, 0]), lastStartId++; nesting++; hostQueue!ARGS(lastStartId));
  sendStarts()
}

/* Unfinished starts go back in line, unless they have been tried three times. */
inline hostDied() {
  forgetHost();
  nesting = 0; restarting = 1; cancelled = 0; remaining = len(starts);
  do
  :: remaining > 0 ->
    remaining--;
    starts?id, deliveries, sent;
    if
    :: sent && deliveries >= 3 -> cancelled = 1
    :: else -> starts!id, deliveries, 0
    fi
  :: else -> break
  od;
  when(cancelled && len(starts) == 0, started = 0)
}

inline bringUp() {
  if
  :: hosted -> sendStarts()
  :: !hosted && host == ALIVE -> create()
  :: !hosted && host == DEAD -> host = NONE; hostDied(); nesting = -1; pending = 1
  :: else -> when(host == NONE, host = STARTING; hostQueue!ATTACH(0)); pending = 1
  fi
}

inline bind(kind) {
  each = (connection[0] == FREE -> 0 : 1);
  listed = 1; restarting = 0; connection[each] = kind
}

inline connect() {
  if
  :: hosted && received -> when(host == ALIVE, clientQueue!CONNECTED(each))
  :: else -> requestBinder()
  fi
}

inline unbind(c) {
  while(clientQueue??[_(c)], clientQueue??_(c));
  held[c] = NONE;
  if
  :: connection[c] == ORPHAN -> connection[c] = FREE
  :: else ->
    wasAuto = (connection[c] == AUTO);
    connection[c] = FREE;
    if
    :: hosted && hasBound && !hasClients ->
      hasBound = 0;
      if
      :: host == ALIVE -> nesting++; hostQueue!UNBIND(0)
      :: else -> when(nesting <= 0, forgetHost())
      fi
    :: else
    fi;
#ifndef BROKEN
    pending = 0;  /* This is how a start is lost. */
#endif
    when(wasAuto && !needed, bringDown())
  fi
}

inline binderDied(c) {
  when(held[c] == LIVE_BINDER, held[c] = DEAD_BINDER; clientQueue!DEATH(c))
}

/* Like our search, it binds only the first of two free connections. */
active proctype Outside() {
end:
  do
  :: d_step {
      steps < DEPTH -> steps++;
      listed = 1; restarting = 0; started = 1; callStart = 0; lastStartId++; starts!lastStartId, 0, 0;
      bringUp()
    }
  :: d_step { steps < DEPTH && listed -> steps++; started = 0; callStart = 0; when(!needed && !pending, bringDown()) }
  :: d_step { steps < DEPTH && (connection[0] == FREE || connection[1] == FREE) -> steps++; bind(AUTO); bringUp(); connect() }
  :: d_step { steps < DEPTH && (connection[0] == FREE || connection[1] == FREE) -> steps++; bind(PLAIN); connect() }
  :: d_step { steps < DEPTH && connection[0] != FREE -> steps++; unbind(0) }
  :: d_step { steps < DEPTH && connection[1] != FREE -> steps++; unbind(1) }
  :: d_step {
      steps < DEPTH && (host == STARTING || host == ALIVE) -> steps++;
      host = (host == ALIVE -> DEAD : STILLBORN); running = 0;
      while(len(hostQueue) > 0, hostQueue?_(_));
      while(clientQueue??[CONNECTED(_)], clientQueue??CONNECTED(_));
      binderDied(0); binderDied(1)
    }
  od
}

/* The remote main thread, with the system's answer to each of its calls, and the notice of its death. */
active proctype Host() {
end:
  do
  :: d_step {
      len(hostQueue) > 0 ->
      hostQueue?message, id;
      if
      :: message == ATTACH ->
        host = ALIVE; hostQueue!BIND_APPLICATION(0);
        when(pending, pending = 0; create(); when(!needed, bringDown()))
      /* What stands before a STOP is for a record that the system has let go of. */
      :: message == BIND_APPLICATION || message == STOP || hostQueue??[STOP, _]
      :: else ->
        nesting--;
        if
        :: message == CREATE -> running = 1
        :: message == ARGS -> callStart = 1; when(starts??[eval(id)(_, 1)], starts??eval(id)(_, 1))
        :: message == BIND ->
          received = 1;
          when(connection[1] >= PLAIN, clientQueue!CONNECTED(1));
          when(connection[0] >= PLAIN, clientQueue!CONNECTED(0))
        :: else
        fi
      fi
    }
  :: d_step { host == DEAD -> host = NONE; when(hosted, hostDied(); when(!needed, bringDown())) }
  od
}

active proctype Client() {
end:
  do
  :: d_step { len(clientQueue) > 0 -> clientQueue?message, each; held[each] = (message == CONNECTED -> LIVE_BINDER : NONE) }
  od
}

/* A service that is needed runs, or is on its way. Android breaks this, so pan is told to go on after an error. */
active proctype Judge() {
end:
  do
  :: d_step {
      quiet ->
#ifdef OUTCOMES
      c_code {
        printf("outcome %d %d %d %d %d %d %d %d %d %d %d %d\n",
               now.steps, now.listed, now.started, now.hosted, now.running, now.pending, now.restarting,
               (now.connection[0] >= PLAIN) + (now.connection[1] >= PLAIN), now.host == ALIVE, now.host == STILLBORN,
               (now.connection[0] != FREE) + (now.connection[1] != FREE), (now.held[0] != NONE) + (now.held[1] != NONE));
      };
#endif
      assert(!needed || running || pending || restarting)
    }
  od
}
