import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onActivated,
  onDeactivated,
  onMounted,
  type Ref,
  shallowRef,
  ssrContextKey,
} from "vue";

/** Whether the caller is part of a server render, where nothing is ever unmounted. */
export const isOnServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/** Only hydration gives a component its element before `setup` runs. */
export const isHydrating = (): boolean =>
  !!getCurrentInstance()?.vnode.el && !getCurrentInstance()!.isMounted;

/** False on a server, and in a hydrating component until it has mounted. */
export function useLive(): Readonly<Ref<boolean>> {
  const live = shallowRef(!isHydrating() && !isOnServer());
  if (isHydrating()) onMounted(() => (live.value = true));
  return live;
}

/** False while `KeepAlive` hides the calling component. */
export function useActive(): Readonly<Ref<boolean>> {
  const active = shallowRef(true);
  if (getCurrentInstance()) {
    onActivated(() => (active.value = true));
    onDeactivated(() => (active.value = false));
  }
  return active;
}
