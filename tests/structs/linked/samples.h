#define SAMPLE_TYPE struct hub
#define SAMPLE_COUNT 4

/* Empty lists, then ordinary ones, ones that run into a cycle, and a cycle further down. */
static void fill(struct hub *hub, int sample)
{
    static struct client clients[] = {{"ann", NULL, NULL}, {"bo", NULL, NULL}, {"cy", NULL, NULL}};
    static struct task tasks[4];
    static struct timer timers[2];
    static const char *names[] = {"red", "green", NULL};

    if (!sample)
        return;
    for (int i = 0; i < 4; i++)
        tasks[i].id = i + 1;
    clients[0].next = &clients[1];
    clients[1].next = &clients[2];
    clients[2].next = sample == 2 ? &clients[1] : NULL;
    tasks[0].next = &tasks[1];
    tasks[1].next = sample == 2 ? &tasks[1] : NULL;
    tasks[0].children = &tasks[2];
    tasks[2].sibling = &tasks[3];
    tasks[3].sibling = sample == 3 ? &tasks[2] : NULL;
    timers[0].due = 10;
    timers[1].due = 20;
    timers[0].entries.le_next = &timers[1];
    hub->clients = clients;
    hub->tasks = tasks;
    hub->timers = timers;
    hub->names = names;
    hub->slots[0] = &timers[1];
    hub->slots[1] = sample == 2 ? &timers[0] : NULL;
}
