import {
  Component,
  computed,
  Directive,
  inject,
  InjectionToken,
  input,
  isSignal,
  type OnInit,
  type Signal,
} from "@angular/core";
import { provideClientHydration } from "@angular/platform-browser";
import {
  injectPages,
  injectRead,
  injectScoped,
  injectWrite,
  provideScope,
  provideSnapshot,
} from "@headwater/angular";
import { describeLevels, describePart } from "../part.js";

/** The suite's props and parts are untyped. */
type Loose = ReturnType<typeof JSON.parse>;

const PROPS = new InjectionToken<Signal<Loose>>("props");

/** A view of a result in which each signal is read as a property, as the suite expects. */
const unwrapped = (result: Loose): Loose =>
  new Proxy(result, { get: (_, key) => (isSignal(result[key]) ? result[key]() : result[key]) });

const OUTPUT = `<output>@if (state.data) {<b>{{ text() }}</b>} @else {<i>{{ text() }}</i>}</output>`;

@Directive()
export abstract class Part implements OnInit {
  readonly part = input.required<Loose>();
  abstract readonly state: Loose;
  readonly text = computed(() => describePart(this.part(), this.state));
  readonly provider = () => this.part().provider;
  // The suite's servers show a snapshot and load nothing. `shelf` has an app whose server does load.
  readonly options = () => ({ ...this.part().options, server: false });

  ngOnInit() {
    this.part().handle = this.state;
  }
}

@Component({ selector: "app-read", template: OUTPUT })
export class Read extends Part {
  readonly state = unwrapped(injectRead(this.provider, this.options));
}

@Component({ selector: "app-pages", template: OUTPUT })
export class Pages extends Part {
  readonly state = unwrapped(injectPages(this.provider, this.options));
}

@Component({ selector: "app-write", template: OUTPUT })
export class Write extends Part {
  readonly state = unwrapped(
    injectWrite(
      (...args) => this.part().action(...args),
      () => this.part().options,
    ),
  );
}

@Component({ selector: "app-levels", template: `<output>{{ text() }}</output>` })
export class Levels {
  readonly part = input.required<Loose>();
  readonly states = [0, 1, 2].map((at) =>
    unwrapped(injectRead(() => this.part().providers[at], { server: false })),
  );
  readonly text = computed(() => describeLevels(this.part(), this.states));
}

@Component({
  selector: "app-scoped",
  imports: [Read],
  providers: [provideScope(() => inject(PROPS)().inner)],
  template: `<app-read [part]="part()" />`,
})
export class Scoped {
  readonly part = input.required<Loose>();
}

@Component({
  selector: "app-root",
  imports: [Read, Pages, Write, Levels, Scoped],
  template: `
    @for (part of props().parts; track $index) {
      @switch (part.kind) {
        @case ("pages") {
          <app-pages [part]="part" />
        }
        @case ("write") {
          <app-write [part]="part" />
        }
        @case ("levels") {
          <app-levels [part]="part" />
        }
        @case ("scoped") {
          <app-scoped [part]="part" />
        }
        @default {
          <app-read [part]="part" />
        }
      }
    }
  `,
})
export class App {
  readonly props = inject(PROPS);

  constructor() {
    for (const part of this.props().parts) part.twin = injectScoped(part.provider);
  }
}

export const providersFor = (props: Signal<Loose>, isServerRendered: boolean) => [
  { provide: PROPS, useValue: props },
  isServerRendered ? provideClientHydration() : [],
  props().scope ? provideScope(props().scope) : provideScope(),
  provideSnapshot(() => props().snapshot),
];
