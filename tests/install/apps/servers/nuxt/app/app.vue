<template>
  <NuxtLink to="/">Tasks</NuxtLink>
  <NuxtPage />
</template>
